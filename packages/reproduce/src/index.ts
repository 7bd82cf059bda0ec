/**
 * The tables and figures of five papers, computed again beside the printed ones.
 *
 * @packageDocumentation
 */
export type { ReproduceOptions } from './context.js';
export { paperNames, reproducePaper } from './papers.js';
export { formatFindings } from './text.js';
export type { Cell, Findings, Measured, NamedFigure, Status, Table } from './types.js';
