import { ParetianError } from '@paretian/core';
import { integrate } from '@paretian/numerics';
import type { OrientedLaw } from './oriented-law.js';
import type { Weight } from './weights.js';

/** Quadrature goes at most e⁷⁰⁰ widths out, where a tail is either a pure power or gone. */
const LOG_REACH = 700;
/** An integrand that falls like 1/x to within rounding diverges. */
const ROUNDING = 1e-12;
const TOLERANCE = 1e-11;

const doublings = (count: number) => Array.from({ length: count }, (_, i) => 2 ** i);

/**
 * ∫ w(sf(x)) dx over `length`, which may be infinite, from `start`. The quadrature is in t, with
 * x = start + width (eᵗ − 1), in which a power tail is an exponential.
 */
export function tailIntegral(
  law: OrientedLaw,
  weight: Weight,
  start: number,
  length: number,
): number {
  if (!(length > 0)) return 0;
  const logStart = law.logsf(start);
  if (logStart <= law.logFloor) return 0;
  const width = Math.min(widthAt(law, start), length);
  const logSf = (t: number) => law.logsf(start + width * Math.expm1(t));

  const inRange = Math.min(LOG_REACH, Math.log(Number.MAX_VALUE / 4) - Math.log(width));
  const ratio = length / width;
  const wanted = ratio < Infinity ? Math.log1p(ratio) : Math.log(length) - Math.log(width);
  const { reach, ends } = findReach(logSf, Math.min(wanted, Math.max(inRange, 1)), law.logFloor);
  if (ends) checkTailDigits(logSf(reach), reach);

  // The integrand is taken relative to its start, so that a remote layer does not underflow,
  // and made smaller where a layer is so long that it would overflow.
  const excess = length < Infinity ? Math.max(wanted - LOG_REACH, 0) : 0;
  const offset = weight.power * logStart + excess;
  const integrand = (t: number) => {
    const logS = logSf(t);
    if (logS === -Infinity) return 0;
    return Math.exp(weight.power * logS - offset + weight.logFactor(logS) + t);
  };
  let far = 0;
  if (reach < wanted && !ends) {
    const { index, logDistance } = farTail(law, start, width, reach);
    const logRatio = wanted + Math.log(-Math.expm1(reach - wanted)) - logDistance;
    const logLength = logRatio > 40 ? logRatio : Math.log1p(Math.exp(logRatio));
    far = powerIntegral(weight, index, logSf(reach), logDistance - offset, logLength);
    if (far === Infinity) return Infinity;
  }
  const { value } = integrate(integrand, 0, reach, {
    relativeTolerance: TOLERANCE,
    breakpoints: doublings(10),
    maxPanels: 200,
  });
  return Math.exp(offset + Math.log(value + far) + Math.log(width));
}

/** The tail past `reach` as a power of the distance, in widths, from its own origin. */
function farTail(law: OrientedLaw, start: number, width: number, reach: number) {
  const stretch = Math.min(reach / 4, 32);
  const [near, far] = [reach - stretch, reach].map((t) => start + width * Math.expm1(t));
  // Within e⁴⁰ widths the origin still counts. Then sf/pdf is a line, of slope 1/index, through it.
  if (reach < 40 && law.logsf(far) > -2000) {
    const [before, ratio] = [near, far].map((x) => millsRatio(law, x));
    const index = 1 / Math.max((ratio - before) / (far - near), 1e-12);
    if (index > 0) return { index, logDistance: Math.log((ratio / width) * index) };
  }
  return { index: law.index ?? (law.logsf(near) - law.logsf(far)) / stretch, logDistance: reach };
}

const millsRatio = (law: OrientedLaw, x: number) => Math.exp(law.logsf(x) - law.logpdf(x));

/** The distance over which the tail falls by a good part, held to the law's own size. */
function widthAt(law: OrientedLaw, start: number): number {
  const byHazard = millsRatio(law, start);
  const toQuartile = Math.max(Math.abs(law.isf(0.25) - start), Math.abs(law.isf(0.75) - start));
  // Both quartiles may lie on an atom, as when most years have no loss.
  const size = toQuartile === 0 ? law.isf(law.sf(start) / 2) - start : toQuartile;
  const width = byHazard > 0 ? Math.min(byHazard, size) : size;
  if (width > 0 && width < Infinity) return width;
  throw new ParetianError(
    'undefined-estimate',
    `The law's quartiles lie ${size} from its loss ${start}, so its tail cannot be integrated. ` +
      'Use a continuous law, in a unit and location that doubles can resolve.',
  );
}

/** How far the tail can be evaluated, and whether the support ends there. */
function findReach(logSf: (t: number) => number, limit: number, logFloor: number) {
  if (logSf(limit) > logFloor) return { reach: limit, ends: false };
  let [reach, beyond] = [0, limit];
  for (let i = 0; i < 80 && beyond - reach > Number.EPSILON * beyond; i++) {
    const middle = Math.min((reach + beyond) / 2, 2 * reach + 1);
    if (logSf(middle) > logFloor) reach = middle;
    else beyond = middle;
  }
  // A tail that stops e¹⁰⁰ widths out has overflowed inside the law, and has not ended.
  return { reach, ends: reach < 100 && logSf(beyond) === -Infinity };
}

/** A long tail that stops at 2⁻⁵³ was computed as 1 − the other, and would hide a divergence. */
function checkTailDigits(lastLogS: number, reach: number): void {
  if (reach < 7 || Math.abs(lastLogS / Math.LN2 + 53) > 1.01) return;
  throw new ParetianError(
    'invalid-option',
    `The law's tail probability drops from ${Math.exp(lastLogS).toPrecision(2)} to 0, as a ` +
      'difference from 1 does. Compute sf and cdf directly, so that the far tail keeps its digits.',
  );
}

/** ∫ w(s) e^(logSize + u) du from 0 to `length`, where ln s = logS − index × u. */
function powerIntegral(
  weight: Weight,
  index: number,
  logS: number,
  logSize: number,
  length: number,
): number {
  const logFactor = (u: number) => weight.logFactor(logS - index * u);
  const [first, last] = [logFactor(0), logFactor(2 ** 60)];
  if (first === -Infinity) return 0;
  const excess = index * weight.power - 1;
  const decay = Math.abs(excess) < ROUNDING ? 0 : excess;
  // On the edge, only a factor that dies away can make the integral converge.
  const diverges = decay < 0 ? last > -Infinity : decay === 0 && last > first - 1000;
  if (diverges && length === Infinity) return Infinity;

  const logHeight = weight.power * logS + logSize;
  if (first === last && length === Infinity) return Math.exp(logHeight + first) / decay;
  const integrand = (u: number) => Math.exp(logHeight + logFactor(u) - decay * u);
  const isGone = (u: number) =>
    logHeight + logFactor(u) - decay * u < Math.min(-50, logHeight + first - 50);
  const breakpoints = doublings(61);
  const end = Math.min(length, breakpoints.find(isGone) ?? 2 ** 60);
  return integrate(integrand, 0, end, { relativeTolerance: TOLERANCE, breakpoints, maxPanels: 200 })
    .value;
}
