import type { Control } from '@paretian/core';
import { solvePositiveDefinite, type Matrix } from '@paretian/numerics';
import { derivatives, HILL_LOG_LIKELIHOOD, meanLogLikelihood, type Mixture } from './likelihood.js';

/** Dense near Hill's a = 1, where the likelihood has narrow ridges. */
const FIRST_EXPONENTS = [
  0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.94, 0.97, 0.99, 0.998, 1.002, 1.01, 1.03,
  1.07, 1.15, 1.3, 1.5,
];
const SECOND_EXPONENT_COUNT = 24;
const MAX_STEPS = 200;
const LONGEST_STEP = 0.5;
const SETTLED = 1e-9;
/** A fall in the mean log-likelihood that rounding alone can cause. */
const ROUNDING = 1e-13;

/**
 * The highest interior local maximum of the likelihood that is a density and beats Hill's fit.
 * A root finder on the score equations will not do: every point with b = 1 and w = 0 solves them.
 */
export function fitFree(z: Float64Array, control: Control): Mixture | undefined {
  let best: Mixture | undefined;
  let highest = HILL_LOG_LIKELIHOOD + ROUNDING;
  for (const start of gridPeaks(z, control)) {
    control.signal?.throwIfAborted();
    const peak = climb(z, start);
    const height = peak && isAdmissible(peak) ? meanLogLikelihood(z, peak) : -Infinity;
    if (height > highest) [best, highest] = [peak, height];
  }
  return best;
}

const densityAtZero = ({ a, b, w }: Mixture) => w * a + (1 - w) * b;

function isAdmissible(point: Mixture): boolean {
  return point.b > Math.max(1, point.a) && point.w > 0 && densityAtZero(point) >= 0;
}

/** On its way to one exponent, to a spike at the threshold, or to a negative density. */
function hasStrayed(point: Mixture): boolean {
  const { a, b, w } = point;
  return b < 1.02 * a || b > 3000 || w <= 0 || w > 20 || densityAtZero(point) < -a / 2;
}

/** The peaks of a grid of exponents, each with the weight that gives the mean 1, as a maximum has. */
function gridPeaks(z: Float64Array, control: Control): Mixture[] {
  const grid = FIRST_EXPONENTS.map((a) => {
    control.signal?.throwIfAborted();
    return Array.from({ length: SECOND_EXPONENT_COUNT }, (_, j) => {
      const b = 1 + 0.01 * 1e5 ** (j / (SECOND_EXPONENT_COUNT - 1));
      const point = { a, b, w: (a * (b - 1)) / (b - a) };
      return { point, height: isAdmissible(point) ? meanLogLikelihood(z, point) : -Infinity };
    });
  });
  const around = <T>(list: T[], i: number) => list.slice(Math.max(0, i - 1), i + 2);
  const isPeak = (height: number, i: number, j: number) =>
    height > -Infinity &&
    around(grid, i).every((row) => around(row, j).every((cell) => cell.height <= height));
  return grid
    .flatMap((row, i) => row.filter(({ height }, j) => isPeak(height, i, j)))
    .map(({ point }) => point);
}

/** Newton's method in (ln a, ln b, w), with steps halved until the likelihood does not fall. */
function climb(z: Float64Array, start: Mixture): Mixture | undefined {
  let point = start;
  let height = meanLogLikelihood(z, point);
  for (let count = 0; count < MAX_STEPS; count++) {
    const { gradient, information } = derivatives(z, point);
    const newton = solvePositiveDefinite(information, gradient);
    const step = newton ?? dampedStep(information, gradient);
    if (!step) return undefined;
    const length = Math.max(...step.map(Math.abs));
    if (length < SETTLED) return newton && moved(point, step, 1);
    for (let share = Math.min(1, LONGEST_STEP / length); ; share /= 2) {
      if (share * length < SETTLED / 2) return undefined;
      const next = moved(point, step, share);
      const nextHeight = meanLogLikelihood(z, next);
      if (nextHeight < height - ROUNDING) continue;
      [point, height] = [next, nextHeight];
      break;
    }
    if (hasStrayed(point)) return undefined;
  }
  return undefined;
}

/** A step uphill where the likelihood is not concave. */
function dampedStep(information: Matrix, gradient: number[]): number[] | undefined {
  const damped = (ridge: number) =>
    solvePositiveDefinite(
      information.map((row, i) => row.map((entry, j) => (i === j ? entry + ridge : entry))),
      gradient,
    );
  for (let ridge = 1e-8; ridge < 1e8; ridge *= 2) if (damped(ridge)) return damped(2 * ridge);
  return undefined;
}

function moved({ a, b, w }: Mixture, step: number[], share: number): Mixture {
  return {
    a: a * Math.exp(share * step[0]),
    b: b * Math.exp(share * step[1]),
    w: w + share * step[2],
  };
}
