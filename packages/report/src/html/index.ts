export type { HtmlReportOptions, ReportFigure, ReportSource } from './options.js';
export { renderHtmlReport } from './render.js';
