/**
 * An analysis as one self-contained HTML file.
 *
 * @packageDocumentation
 */

export { renderAnnualTotalReport } from './annual-total.js';
export { renderBacktestReport } from './backtest.js';
export { renderFitsReport } from './comparison.js';
export { renderGroupsReport } from './groups.js';
export type { HtmlReportOptions, ReportFigure, ReportSource } from './options.js';
export { renderHtmlReport } from './render.js';
export { reportSections, type ReportSection } from './sections.js';
export { renderRollingReport } from './rolling.js';
export { renderTailDependenceReport } from './tail-dependence.js';
