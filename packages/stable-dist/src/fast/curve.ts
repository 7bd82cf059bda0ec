import type { Piece, PiecewiseFit } from './piecewise-fit.js';

/** One of the law's functions, as the fast route computes it. */
export interface Curve {
  readonly fit: PiecewiseFit;
  /** The exact evaluations that one value costs without the fit. */
  readonly callsPerValue: number;
  /** The tuned loop: writes the values from `start` on, and returns where the panels had none. */
  scan(args: Float64Array, out: Float64Array, start: number): number;
  /** The piece that the value depends on; `undefined` if only the exact route can give it. */
  pieceOf(argument: number): Piece | undefined;
  /** The value, once its piece has been fitted. */
  value(argument: number): number;
}
