import type { Frame } from '../frame.js';
import { logOdds, quantileGuess } from '../quantile.js';
import type { Curve } from './curve.js';
import { PanelTable, type Tabulated } from './panel-table.js';
import type { Piece, PiecewiseFit } from './piecewise-fit.js';
import { invertSeries } from './series.js';

/** The smallest normal double: below it the exponent no longer tells the octave. */
const SMALLEST_TABULATED = 2.2250738585072014e-308;

/**
 * The quantile for direction 1 and the isf for −1, found by inverting the fit of the log odds.
 * The table's side is the half of (0, 1) that holds p, and its size is min(p, 1 − p).
 */
export class QuantileCurve implements Curve, Tabulated {
  readonly callsPerValue = 4;
  readonly floor = 0;
  private readonly table = new PanelTable(this);
  private readonly guess: (target: number) => number;

  constructor(
    private readonly frame: Frame,
    readonly fit: PiecewiseFit,
    private readonly direction: number,
  ) {
    this.guess = quantileGuess(frame);
  }

  scan(ps: Float64Array, out: Float64Array, start: number): number {
    return this.table.scanProbabilities(ps, out, start);
  }

  pieceOf(p: number): Piece | undefined {
    // The median has an octave to itself, and is exact for a symmetric law.
    if (p < SMALLEST_TABULATED || p === 0.5 || p === 1) return undefined;
    const side = (2 * p) | 0;
    const target = this.target(side, Math.abs(side - p));
    return this.fit.pieceReaching(target, this.guess(target));
  }

  value(p: number): number {
    const side = (2 * p) | 0;
    return this.table.value(side, Math.abs(side - p));
  }

  base(): number {
    return this.frame.origin;
  }

  rest(side: number, size: number): number {
    const target = this.target(side, size);
    const series = this.fit.seriesReaching(target, this.guess);
    return series ? this.frame.law.scale * invertSeries(series, target) : NaN;
  }

  private target(side: number, size: number): number {
    return this.direction * (1 - 2 * side) * logOdds(size);
  }
}
