/**
 * Reads a column of numbers from a path or from standard input, in Node.
 *
 * @packageDocumentation
 */

export { readFileColumn } from './read-file-column.js';
export { readFileColumns, readFileGroups } from './read-file-columns.js';
export { scanFileColumn } from './scan-file-column.js';
export { scanFileGroups } from './scan-file-groups.js';
export { readFileAligned, readFilePortfolio, readFileWeights } from './read-file-portfolio.js';
export { readFileSummaries } from './read-file-summaries.js';
