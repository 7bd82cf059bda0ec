export { drawFigure, type DrawOptions } from './draw.js';
export type {
  Axis,
  BandLayer,
  ContourLayer,
  Coordinates,
  Figure,
  Layer,
  LayerStyle,
  Panel,
  RuleLayer,
  SeriesLayer,
} from './figure.js';
