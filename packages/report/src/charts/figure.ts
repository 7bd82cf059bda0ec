/** One axis of a panel. */
export interface Axis {
  readonly label: string;
  /** `'linear'` by default. A log axis leaves out values that are not positive. */
  readonly scale?: 'linear' | 'log';
  /** The range shown; by default, that of the data. What lies outside is clipped. */
  readonly domain?: readonly [number, number];
}

/** Coordinates. A value that is not finite, or `null` as JSON writes it, leaves a gap. */
export type Coordinates = ArrayLike<number | null>;

/** How a layer looks, and what the legend calls it. */
export interface LayerStyle {
  /** Layers of one label share a colour and an entry in the legend, across all panels. */
  readonly label?: string;
  /** A place in the palette, from 0, or `'neutral'`. By default, the next one for a new label. */
  readonly color?: number | 'neutral';
  readonly dashed?: boolean;
}

/** A curve through the points, or the points alone. */
export interface SeriesLayer extends LayerStyle {
  readonly type: 'line' | 'points';
  /** A finer line, for a long series. */
  readonly thin?: boolean;
  readonly x: Coordinates;
  readonly y: Coordinates;
}

/** The area between two curves, such as the ends of an interval. */
export interface BandLayer extends LayerStyle {
  readonly type: 'band';
  /** Draws its edges too, so that it can be followed under another band. */
  readonly outlined?: boolean;
  readonly x: Coordinates;
  readonly lower: Coordinates;
  readonly upper: Coordinates;
}

/** Bars that rise from 0, as in a histogram: bar `i` reaches from `edges[i]` to `edges[i + 1]`. */
export interface BarsLayer extends LayerStyle {
  readonly type: 'bars';
  readonly edges: Coordinates;
  readonly y: Coordinates;
}

/** A straight line across the panel, at a value of one axis. Neutral by default. */
export interface RuleLayer extends LayerStyle {
  readonly type: 'rule';
  readonly axis: 'x' | 'y';
  readonly at: number;
}

/** Level curves of a function on a grid: `z[j][i]` is its value at `x[i]`, `y[j]`. */
export interface ContourLayer extends LayerStyle {
  readonly type: 'contours';
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly z: readonly Coordinates[];
  readonly levels: readonly number[];
  /** What is written on each level's curve; by default, the level. */
  readonly levelLabels?: readonly string[];
}

/** Anything that a panel can hold. */
export type Layer = SeriesLayer | BandLayer | BarsLayer | RuleLayer | ContourLayer;

/** One pair of axes. Later layers are drawn over earlier ones. */
export interface Panel {
  readonly title?: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly layers: readonly Layer[];
}

/** A chart as plain data: panels in a grid, under one title and one legend. */
export interface Figure {
  readonly title: string;
  /** A sentence or two under the panels. */
  readonly caption?: string;
  readonly panels: readonly Panel[];
  /** How many panels stand side by side: 2 by default. */
  readonly columns?: number;
}
