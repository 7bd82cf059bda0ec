import { POINTS, PROBABILITIES, type Domain } from './arguments.js';
import { scaledDensity, type Frame } from './frame.js';
import { exactQuantile, logOdds } from './quantile.js';

export type FunctionName =
  'pdf' | 'logpdf' | 'cdf' | 'sf' | 'logcdf' | 'logsf' | 'quantile' | 'isf';

export function domainOf(name: FunctionName): Domain {
  return name === 'quantile' || name === 'isf' ? PROBABILITIES : POINTS;
}

/** One value by the exact route, for an argument inside the function's domain. */
export function exactValue(frame: Frame, name: FunctionName, argument: number): number {
  switch (name) {
    case 'pdf':
      return scaledDensity(frame.logpdfAt(argument), frame.law.scale);
    case 'logpdf':
      return frame.logpdfAt(argument) - Math.log(frame.law.scale);
    case 'cdf':
      return Math.exp(frame.evaluateAt(argument).logcdf);
    case 'sf':
      return Math.exp(frame.evaluateAt(argument).logsf);
    case 'logcdf':
      return frame.evaluateAt(argument).logcdf;
    case 'logsf':
      return frame.evaluateAt(argument).logsf;
    case 'quantile':
      return exactQuantile(frame, logOdds(argument));
    case 'isf':
      return exactQuantile(frame, -logOdds(argument));
  }
}
