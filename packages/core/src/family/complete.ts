import { ParetianError } from '../errors.js';
import { describeValue } from '../text.js';
import { leastWhere } from './invert.js';
import { sampleByInversion } from './sample.js';
import type { DescribedLaw, FamilyLaw } from './types.js';

const METHODS = [
  'pdf',
  'logpdf',
  'cdf',
  'logcdf',
  'sf',
  'logsf',
  'quantile',
  'isf',
  'sample',
  'support',
  'mean',
  'variance',
  'tailIndex',
  'asStable',
];

/** Below this, 1 − p has lost too many of the digits of p. */
const FAR_TAIL = 1e-3;

type Scalar = (value: number) => number;
type Formulas = Partial<DescribedLaw>;

const exponentialOf = (log?: Scalar) => log && ((x: number) => Math.exp(log(x)));
const complementOf = (tail?: Scalar) => tail && ((x: number) => 1 - tail(x));

/** What a definition's `create` returned, with the functions that it left out derived. */
export function completeLaw(
  name: string,
  made: unknown,
): Omit<FamilyLaw, 'family' | 'parameters' | 'toJSON'> {
  const given = formulasOf(name, made);
  const ownCdf = given.cdf ?? exponentialOf(given.logcdf);
  const ownSf = given.sf ?? exponentialOf(given.logsf);
  const pdf = given.pdf ?? exponentialOf(given.logpdf);
  const cdf = ownCdf ?? complementOf(ownSf);
  const sf = ownSf ?? complementOf(ownCdf);
  if (!pdf) throw slip(name, 'a law with the function pdf or logpdf');
  if (!cdf || !sf) throw slip(name, 'a law with the function cdf or sf');

  const fromBelow = (p: number) => leastWhere((x) => cdf(x) >= p);
  const fromAbove = (p: number) => leastWhere((x) => sf(x) <= p);
  function quantileByInversion(p: number): number {
    checkProbability('quantile', p);
    if (p === 0 || p === 1) {
      // A tail that underflows cannot be told from one that ends, so only `support` gives an end.
      const { lower, upper } = given.support?.() ?? { lower: -Infinity, upper: Infinity };
      return p === 0 ? lower : upper;
    }
    if (given.isf && (p >= FAR_TAIL || !ownCdf)) return given.isf(1 - p);
    return p > 1 - FAR_TAIL ? fromAbove(1 - p) : fromBelow(p);
  }
  const quantile = given.quantile ?? quantileByInversion;
  function isfByInversion(p: number): number {
    checkProbability('isf', p);
    return ownSf && p > 0 && p < FAR_TAIL ? fromAbove(p) : quantile(1 - p);
  }

  return Object.assign({}, given, {
    pdf,
    cdf,
    sf,
    quantile,
    isf: given.isf ?? isfByInversion,
    logpdf: given.logpdf ?? ((x) => Math.log(pdf(x))),
    logcdf: given.logcdf ?? logOfTail(cdf, sf),
    logsf: given.logsf ?? logOfTail(sf, cdf),
    sample: given.sample ?? ((n, options) => sampleByInversion(quantile, n, options)),
  } satisfies Formulas);
}

function logOfTail(tail: Scalar, otherTail: Scalar): Scalar {
  return (x) => {
    const p = tail(x);
    return p > 0.5 ? Math.log1p(-otherTail(x)) + 0 : Math.log(p);
  };
}

/** A plain copy. The methods of a class are not copied by spreading, and need their object. */
function formulasOf(name: string, made: unknown): Formulas {
  if (typeof made !== 'object' || made === null) {
    throw slip(name, `an object with the functions of a law, not ${describeValue(made)}`);
  }
  const formulas: Record<string, unknown> = { ...made };
  for (const key of METHODS) {
    const method: unknown = Reflect.get(made, key);
    if (method === undefined) continue;
    if (typeof method !== 'function') {
      throw slip(name, `a law whose "${key}" is a function, not ${describeValue(method)}`);
    }
    formulas[key] = method.bind(made);
  }
  return formulas;
}

function slip(name: string, expected: string): ParetianError {
  const message = `In the definition of ${name}, "create" must return ${expected}.`;
  return new ParetianError('invalid-option', message);
}

function checkProbability(method: string, p: unknown): void {
  if (typeof p === 'number' && p >= 0 && p <= 1) return;
  const message = `${method} needs a probability from 0 to 1, but got ${describeValue(p)}.`;
  throw new ParetianError('invalid-data', message);
}
