import { scaledDensity, type Frame } from '../frame.js';
import type { Curve } from './curve.js';
import { PanelTable, type Tabulated } from './panel-table.js';
import type { Piece, PiecewiseFit } from './piecewise-fit.js';
import { evaluateSeries } from './series.js';

/** How a function of x is read off the fitted logarithm, as base + rest. */
export interface Reading {
  readonly floor: number;
  base(level: number): number;
  rest(level: number, base: number): number;
}

const noBase = (): number => 0;

export function densityReading(scale: number): Reading {
  return { floor: 0, base: noBase, rest: (level) => scaledDensity(level, scale) };
}

export function logDensityReading(scale: number): Reading {
  const logScale = Math.log(scale);
  return { floor: 1, base: noBase, rest: (level) => level - logScale };
}

function logistic(logOdds: number): number {
  if (logOdds > 0) return 1 / (1 + Math.exp(-logOdds));
  const odds = Math.exp(logOdds);
  return odds / (1 + odds);
}

/** The cdf for direction 1, the sf for −1. As 1 less the other tail, it rises steadily to 1. */
export function tailReading(direction: number): Reading {
  return {
    floor: 0,
    base: (level) => (direction * level > 0 ? 1 : 0),
    rest: (level, base) =>
      base === 1 ? -logistic(-direction * level) : logistic(direction * level),
  };
}

export function logTailReading(direction: number): Reading {
  return {
    floor: 0,
    base: noBase,
    rest: (level) => Math.min(direction * level, 0) - Math.log1p(Math.exp(-Math.abs(level))),
  };
}

/** A function of x. The table's side is the sign of w, and its size is |w| + unit. */
export class PointCurve implements Curve, Tabulated {
  readonly callsPerValue = 1;
  readonly floor: number;
  private readonly table = new PanelTable(this);

  constructor(
    private readonly frame: Frame,
    readonly fit: PiecewiseFit,
    private readonly reading: Reading,
  ) {
    this.floor = reading.floor;
  }

  scan(xs: Float64Array, out: Float64Array, start: number): number {
    return this.table.scanPoints(this.frame, xs, out, start);
  }

  pieceOf(x: number): Piece | undefined {
    return this.fit.pieceAt(this.coordinate(x));
  }

  value(x: number): number {
    const w = this.coordinate(x);
    return this.table.value(+(w < 0), Math.abs(w) + this.frame.unit);
  }

  base(side: number, size: number): number {
    return this.reading.base(this.level(side, size));
  }

  rest(side: number, size: number, base: number): number {
    return this.reading.rest(this.level(side, size), base);
  }

  private coordinate(x: number): number {
    const { law, shift } = this.frame;
    return (x - law.location) / law.scale - shift;
  }

  private level(side: number, size: number): number {
    const w = (1 - 2 * side) * (size - this.frame.unit);
    const series = this.fit.seriesAt(w);
    return series ? evaluateSeries(series, w) : NaN;
  }
}
