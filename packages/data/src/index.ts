export { readOptions, type ReadOptions } from './options.js';
export { readColumn, type Column } from './read-column.js';
