/**
 * Results, analyses, backtests and studies as text, rounded to what their errors support.
 *
 * @packageDocumentation
 */

export { formatAnnualTotal } from './aggregate/format.js';
export type { AnnualTotalResult } from './aggregate/words.js';
export { formatFits } from './comparison/format.js';
export { formatGroups, type GroupsTextOptions } from './groups/format.js';
export { summarizeResult, type ResultSummary, type SummaryCell } from './groups/summary.js';
export type { ComparedGroups } from './groups/table.js';
export { formatNumber, formatPowerOfTen, roundEstimate, type RoundedEstimate } from './numbers.js';
export { formatRolling } from './rolling/format.js';
export type { RollingResults } from './rolling/table.js';
export { formatAnalysis, type AnalysisTextOptions } from './text/analysis.js';
export { formatBacktest } from './backtest/format.js';
export { formatMessage, type TextOptions } from './text/layout.js';
export { formatResult, type ResultTextOptions } from './text/result.js';
export { formatStudy, type StudyTextOptions } from './study/format.js';
