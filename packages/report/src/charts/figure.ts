/** One axis of a panel. */
export interface Axis {
  /** What the axis measures. */
  readonly label: string;
  /** `'linear'` by default. A log axis leaves out values that are not positive. */
  readonly scale?: 'linear' | 'log';
  /** Its labels, round numbers by default. `'dates'` reads the values as milliseconds since 1970. */
  readonly ticks?:
    | 'dates'
    | readonly {
        /** Where the label stands. */
        readonly at: number;
        /** Its text. */
        readonly label: string;
      }[];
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
  /** Draws its line in dashes. */
  readonly dashed?: boolean;
}

/** A curve through the points, or the points alone. */
export interface SeriesLayer extends LayerStyle {
  /** Whether the points are joined. */
  readonly type: 'line' | 'points';
  /** A finer line, for a long series. */
  readonly thin?: boolean;
  /** The points' horizontal positions. */
  readonly x: Coordinates;
  /** Their vertical positions, one for each `x`. */
  readonly y: Coordinates;
}

/** The area between two curves, such as the ends of an interval. */
export interface BandLayer extends LayerStyle {
  /** The kind of layer. */
  readonly type: 'band';
  /** Draws its edges too, so that it can be followed under another band. */
  readonly outlined?: boolean;
  /** The horizontal positions. */
  readonly x: Coordinates;
  /** The lower curve, at each `x`. */
  readonly lower: Coordinates;
  /** The upper curve, at each `x`. */
  readonly upper: Coordinates;
}

/** Bars that rise from 0, as in a histogram: bar `i` reaches from `edges[i]` to `edges[i + 1]`. */
export interface BarsLayer extends LayerStyle {
  /** The kind of layer. */
  readonly type: 'bars';
  /** The bars' edges: one more than there are bars. */
  readonly edges: Coordinates;
  /** The bars' heights. */
  readonly y: Coordinates;
}

/** A straight line across the panel, at a value of one axis. Neutral by default. */
export interface RuleLayer extends LayerStyle {
  /** The kind of layer. */
  readonly type: 'rule';
  /** The axis on which `at` lies: `'x'` gives a vertical line. */
  readonly axis: 'x' | 'y';
  /** Where the line crosses that axis. */
  readonly at: number;
}

/** Level curves of a function on a grid: `z[j][i]` is its value at `x[i]`, `y[j]`. */
export interface ContourLayer extends LayerStyle {
  /** The kind of layer. */
  readonly type: 'contours';
  /** The grid's horizontal positions. */
  readonly x: readonly number[];
  /** The grid's vertical positions. */
  readonly y: readonly number[];
  /** The function's values, one row for each `y`. */
  readonly z: readonly Coordinates[];
  /** The values at which curves are drawn. */
  readonly levels: readonly number[];
  /** What is written on each level's curve; by default, the level. */
  readonly levelLabels?: readonly string[];
}

/** Anything that a panel can hold. */
export type ChartLayer = SeriesLayer | BandLayer | BarsLayer | RuleLayer | ContourLayer;

/** One pair of axes. Later layers are drawn over earlier ones. */
export interface Panel {
  /** A heading over this panel. */
  readonly title?: string;
  /** The horizontal axis. */
  readonly x: Axis;
  /** The vertical axis. */
  readonly y: Axis;
  /** What is drawn. */
  readonly layers: readonly ChartLayer[];
}

/** A chart as plain data: panels in a grid, under one title and one legend. */
export interface Figure {
  /** The heading, and the chart's name for screen readers. */
  readonly title: string;
  /** A sentence or two under the panels. */
  readonly caption?: string;
  /** The panels, row by row. */
  readonly panels: readonly Panel[];
  /** How many panels stand side by side: 2 by default. */
  readonly columns?: number;
}
