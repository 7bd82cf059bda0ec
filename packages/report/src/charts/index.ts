/**
 * Charts as SVG: those of an analysis, and any {@link Figure} of your own.
 *
 * @packageDocumentation
 */

export {
  answerChart,
  dataChart,
  densityChart,
  meanExcessChart,
  qqChart,
  returnLevelChart,
  riskChart,
  tailIndexChart,
  tailsChart,
  type ChartOptions,
  type TailIndexChartOptions,
} from './analysis/charts.js';
export {
  analysisFigures,
  type AnalysisFigure,
  type AnalysisFigureName,
  type AnalysisFiguresOptions,
  type AnyFigureName,
} from './analysis/figures.js';
export type { FigureOptions } from './analysis/subject.js';
export { contributionFigure } from './contributions.js';
export { drawFigure, type DrawOptions } from './draw.js';
export type {
  Axis,
  BandLayer,
  BarsLayer,
  ContourLayer,
  Coordinates,
  Figure,
  ChartLayer,
  LayerStyle,
  Panel,
  RuleLayer,
  SeriesLayer,
} from './figure.js';
export { tailDependenceChart } from '../dependence/figures.js';
export { rollingChart, type RollingChartOptions } from '../rolling/figures.js';
