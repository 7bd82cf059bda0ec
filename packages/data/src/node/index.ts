export { readFileColumn } from './read-file-column.js';
export { scanFileColumn } from './scan-file-column.js';
