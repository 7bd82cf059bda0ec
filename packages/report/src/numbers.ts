import type { Estimate } from '@paretian/core';

/** How many significant digits an error gets, a number with no known error, and any number. */
const ERROR_DIGITS = 2;
const PLAIN_DIGITS = 4;
const MAX_DIGITS = 15;

/** Numbers beyond these take an exponent, which keeps a table within 80 columns. */
const SMALL = 1e-5;
const LARGE = 1e10;

/** The parts of an estimate as text, rounded alike. */
export interface RoundedEstimate {
  /** The estimate itself. */
  value: string;
  /** Its standard error, if it has one. */
  standardError?: string;
  /** The lower end of its interval, if it has one. */
  lower?: string;
  /** The upper end of its interval, if it has one. */
  upper?: string;
}

/**
 * Rounds an estimate and its interval to the place of the second digit of its error.
 *
 * @example
 * ```ts
 * import { roundEstimate } from '@paretian/report';
 *
 * roundEstimate({ value: 1.48027, standardError: 0.02391 }).value; // '1.480'
 * ```
 */
export function roundEstimate(estimate: Estimate): RoundedEstimate {
  const { value, standardError, interval } = estimate;
  const error = errorOf(estimate);
  const place = error && exponentOf(error, ERROR_DIGITS) - ERROR_DIGITS + 1;
  const scientific = needsExponent(Math.max(Math.abs(value), error ?? 0));
  const round = (x: number) =>
    place === undefined ? formatNumber(x) : roundTo(x, place, scientific);

  // An end far out, as of a skewed interval, is known much less well than the estimate.
  function roundEnd(end: number): string {
    const distance = Math.abs(end - value);
    if (place === undefined || !isPositive(distance)) return round(end);
    const coarser = Math.max(place, exponentOf(distance) - ERROR_DIGITS);
    return roundTo(end, coarser, scientific || (coarser > place && needsExponent(end)));
  }
  return {
    value: round(value),
    ...(standardError !== undefined && { standardError: round(standardError) }),
    ...(interval && { lower: roundEnd(interval.lower), upper: roundEnd(interval.upper) }),
  };
}

/**
 * A number with no known error: a few significant digits, or all those of a count.
 *
 * @example
 * ```ts
 * import { formatNumber } from '@paretian/report';
 *
 * formatNumber(1234.5678); // '1,235'
 * ```
 */
export function formatNumber(x: number, digits = PLAIN_DIGITS): string {
  if (Number.isInteger(x) && Math.abs(x) < LARGE) return roundTo(x, 0, false);
  const place = exponentOf(x, digits) - digits + 1;
  return roundTo(x, place, needsExponent(x));
}

/** A probability as a percentage. Moving the point in the text adds no rounding error. */
export function formatPercent(probability: number): string {
  const [digits, exponent] = probability.toExponential().split('e');
  return `${Number(`${digits}e${Number(exponent) + 2}`)}%`;
}

/** A simulated p-value has no more digits than these. */
export const formatPValue = (p: number) => (p < 0.001 ? '< 0.001' : p.toFixed(3));

const isPositive = (x: number) => x > 0 && x < Infinity;

/** The standard error, or what the interval implies for it. */
function errorOf({ value, standardError = 0, interval }: Estimate): number | undefined {
  if (!Number.isFinite(value)) return undefined;
  if (isPositive(standardError)) return standardError;
  const ends = interval ? [interval.lower, interval.upper] : [];
  const arms = ends.map((end) => Math.abs(end - value) / 2).filter(isPositive);
  if (arms.length === 0) return undefined;
  // The longer arm counts, unless it would round the whole value away.
  return Math.max(Math.min(...arms), Math.min(Math.max(...arms), Math.abs(value) / 2));
}

/** The power of ten of the first digit, after rounding to so many digits. */
function exponentOf(x: number, digits = MAX_DIGITS): number {
  return Number(x.toExponential(digits - 1).split('e')[1]);
}

function needsExponent(x: number): boolean {
  return x !== 0 && (Math.abs(x) < SMALL || Math.abs(x) >= LARGE);
}

/** The nearest multiple of 10 to the power `place`, as text. */
function roundTo(x: number, place: number, scientific: boolean): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? 'undefined' : String(x);
  const last = x === 0 ? place : Math.max(place, exponentOf(x) - MAX_DIGITS + 1);
  const withExponent = scientific || last < -MAX_DIGITS;
  if (!withExponent && last <= 0) return withSeparators(x.toFixed(-last));

  const digits = x === 0 ? 0 : exponentOf(x) - last + 1;
  const unit = Number(`1e${last}`);
  if (digits < 1 && Math.abs(x) <= unit / 2) return '0';
  const text = (digits < 1 ? Math.sign(x) * unit : x).toExponential(Math.max(digits - 1, 0));
  return withExponent ? text.replace('+', '') : withSeparators(Number(text).toFixed(0));
}

function withSeparators(fixed: string): string {
  const signed = Number(fixed) === 0 ? fixed.replace('-', '') : fixed;
  return signed.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/**
 * A finite number with a raised power of ten, as on the axes of the charts. It is not rounded.
 *
 * @example
 * ```ts
 * import { formatPowerOfTen } from '@paretian/report';
 *
 * formatPowerOfTen(2e-6); // '2×10⁻⁶'
 * formatPowerOfTen(1e9); // '10⁹'
 * ```
 */
export function formatPowerOfTen(value: number): string {
  if (value === 0) return '0';
  const [digits, exponent] = value.toExponential().split('e');
  const raised = String(Number(exponent)).replace(/./g, (c) =>
    c === '-' ? '⁻' : SUPERSCRIPTS[Number(c)],
  );
  return `${digits === '1' ? '' : `${digits}×`}10${raised}`;
}
