export { readFileColumn } from './read-file-column.js';
