/**
 * Reads a column of numbers from delimited text, JSON, xlsx or Parquet, in Node or a browser. Start
 * with {@link readColumn}.
 *
 * @packageDocumentation
 */

export type { BlobLike, FileSource } from './input/bytes.js';
export { inspectFile, type FileContents, type InspectOptions } from './inspect-file.js';
export type { FileFormat } from './open-file.js';
export { readOptions, type ReadOptions } from './options.js';
export { readColumn, type Column } from './read-column.js';
export type { FileColumns } from './column/results.js';
export { readColumns, type ColumnsOptions } from './read-columns.js';
export {
  readGroups,
  type ColumnsGroup,
  type FailedGroup,
  type Group,
  type GroupOptions,
  type Groups,
} from './read-groups.js';
export type { ReadControl } from './input/progress.js';
export { scanColumn, type ScannedColumn, type ScanOptions } from './scan-column.js';
export { scanGroups, type ScanGroupsOptions, type ScannedGroup } from './scan-groups.js';
export {
  readPortfolio,
  type FilePortfolio,
  type ReadPortfolioOptions,
} from './portfolio/read-portfolio.js';
export { readWeights } from './portfolio/read-weights.js';
export {
  readAligned,
  type AlignedOptions,
  type FileAlignedSeries,
} from './portfolio/read-aligned.js';
export { readSummaries } from './summary/read-summaries.js';
export {
  columnsBeside,
  observationOptions,
  observationsOf,
  type ObservationOptions,
} from './observations.js';
export { countObserved, type ObservedCounts } from './count-observed.js';
