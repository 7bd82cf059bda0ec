import { checkArgument } from '../arguments.js';
import type { Frame } from '../frame.js';
import { domainOf, exactValue, type FunctionName } from '../functions.js';
import type { Curve } from './curve.js';
import { CALLS_PER_FIT, PiecewiseFit, type Piece } from './piecewise-fit.js';
import {
  densityReading,
  logDensityReading,
  logTailReading,
  PointCurve,
  tailReading,
} from './point-curve.js';
import { QuantileCurve } from './quantile-curve.js';

/**
 * Holds the route that was last used. Once no instance of a class is left, the engine discards the
 * code compiled for it, and each new law would pay for compiling the fits again.
 */
const keptAlive: FastRoute[] = [];

/** The law's functions on arrays. The fits that one call makes serve the later ones. */
export class FastRoute {
  private readonly density: PiecewiseFit;
  /** log(cdf / sf): one smooth function from which both tails follow with all their digits. */
  private readonly odds: PiecewiseFit;
  private readonly curves: Partial<Record<FunctionName, Curve>> = {};

  constructor(private readonly frame: Frame) {
    this.density = new PiecewiseFit((w) => frame.logpdf(w), frame.unit);
    this.odds = new PiecewiseFit((w) => {
      const { logcdf, logsf } = frame.evaluate(w);
      return logcdf - logsf;
    }, frame.unit);
  }

  evaluate(name: FunctionName, args: Float64Array): Float64Array {
    const out = new Float64Array(args.length);
    const domain = domainOf(name);
    const exact = this.exactRoute(name);
    if (args.length < CALLS_PER_FIT) {
      for (let i = 0; i < args.length; i++) {
        checkArgument(name, domain, args[i], i);
        out[i] = exact(args[i]);
      }
      return out;
    }

    keptAlive[0] = this;
    // A piece is fitted once the points that wait for it would cost as much by the exact route.
    const curve = (this.curves[name] ??= this.createCurve(name));
    const demand = new Map<Piece, number>();
    const waiting: number[] = [];
    for (let i = curve.scan(args, out, 0); i < args.length; i = curve.scan(args, out, i + 1)) {
      checkArgument(name, domain, args[i], i);
      const piece = curve.pieceOf(args[i]);
      if (piece && !piece.tried) {
        const calls = (demand.get(piece) ?? 0) + curve.callsPerValue;
        demand.set(piece, calls);
        if (calls >= CALLS_PER_FIT) curve.fit.attempt(piece);
        waiting.push(i);
      } else {
        out[i] = valueBy(curve, piece, args[i], exact);
      }
    }
    for (const i of waiting) out[i] = valueBy(curve, curve.pieceOf(args[i]), args[i], exact);
    return out;
  }

  /** The exact route, which does not repeat its work for a repeated argument. */
  private exactRoute(name: FunctionName): (argument: number) => number {
    let lastArgument = NaN;
    let lastValue = NaN;
    return (argument) => {
      if (argument !== lastArgument) lastValue = exactValue(this.frame, name, argument);
      lastArgument = argument;
      return lastValue;
    };
  }

  private createCurve(name: FunctionName): Curve {
    const { frame, density, odds } = this;
    switch (name) {
      case 'pdf':
        return new PointCurve(frame, density, densityReading(frame.law.scale));
      case 'logpdf':
        return new PointCurve(frame, density, logDensityReading(frame.law.scale));
      case 'cdf':
      case 'sf':
        return new PointCurve(frame, odds, tailReading(name === 'cdf' ? 1 : -1));
      case 'logcdf':
      case 'logsf':
        return new PointCurve(frame, odds, logTailReading(name === 'logcdf' ? 1 : -1));
      case 'quantile':
      case 'isf':
        return new QuantileCurve(frame, odds, name === 'quantile' ? 1 : -1);
    }
  }
}

function valueBy(
  curve: Curve,
  piece: Piece | undefined,
  argument: number,
  exact: (argument: number) => number,
): number {
  const value = piece?.series ? curve.value(argument) : NaN;
  return Number.isNaN(value) ? exact(argument) : value;
}
