import { ParetianError } from '@paretian/core';
import type { Counts } from './counts.js';
import { ON_GRID, type Grid } from './grid.js';
import { gridsOf } from './grids.js';
import { refine, type Reading } from './refine.js';
import type { Severity } from './severity.js';

/** The rounding error of a probability that is read from a grid. It is less where losses are rare. */
const ROUNDING = 2e-11;
/** The mass that wraps around a grid, as a share of the probability beyond it. */
const WRAPPED = 3e-9;

/** The functions of a total, for arguments inside their range. Each checks its own error. */
export function totalOf(counts: Counts, severity: Severity, tolerance: number) {
  const grids = gridsOf(counts, severity, tolerance);
  const { start, leastWidth } = grids;
  const hasAtoms = severity.atoms.length > 0;
  /** The probability that some loss is above y, which the total then is too. */
  const anyAbove = (y: number) => -Math.expm1(counts.log(-severity.sf(y)));
  const positive = anyAbove(0);
  const rounding = ROUNDING * Math.min(1, 2 * positive);
  const mean = () => counts.rate * severity.mean();

  const reading = (width: number, grid: Grid, value: number, allowed: number): Reading => ({
    value,
    allowed,
    isExact: grid.isExact,
    isCoarse: grids.hidesSteps(width, grid),
  });

  function readAt(
    x: number,
    what: string,
    read: (grid: Grid, size: number) => [value: number, allowed: number],
  ) {
    const width = grids.widthFor(x);
    const onGrid = (size: number) => {
      const grid = grids.at(width, size);
      return reading(width, grid, ...read(grid, size));
    };
    return refine(onGrid, hasAtoms, `The total's ${what} at ${x}`);
  }

  /** One large loss on top of the mean of the others. */
  function guessWidth(tail: number): number {
    const { capped } = severity;
    const large = capped.find(({ cap }) => anyAbove(cap) <= tail) ?? capped[capped.length - 1];
    return grids.widthFor(Math.max(0.7 * large.cap + counts.rate * large.mean, start + leastWidth));
  }

  /** The least x with sf(x) ≤ tail on grids of one size. */
  function solve(tail: number, size: number, guess: number) {
    let width = guess;
    const isBeyond = (share: number) => grids.at(width, size).sf(start + share * width) > tail;
    while (width > leastWidth && !isBeyond(0.45)) width /= 2;
    while (isBeyond(1)) {
      width *= 2;
      if (width < 1e299) continue;
      throw new ParetianError('limit-exceeded', "The total's quantile is above 1e299.");
    }
    const grid = grids.at(width, size);
    let [low, high] = [start, start + width];
    for (let x = (low + high) / 2; x > low && x < high; x = (low + high) / 2) {
      if (grid.sf(x) > tail) low = x;
      else high = x;
    }
    const point = Math.round(high / grid.step) * grid.step;
    return { width, grid, x: Math.abs(point - high) < 2 * ON_GRID * grid.step ? point : high };
  }

  /** Whether rounding or wrapped mass moves a quantile too far. No finer grid lessens them. */
  function isBlurred(tail: number): boolean {
    const blur = rounding / 2 + WRAPPED * tail;
    if (blur < (tolerance / 10) * tail * (1 - tail)) return false;
    if (blur >= tail || tail + blur >= positive) return true;
    const [low, high] = [blur, -blur].map((by) => solve(tail + by, 2 ** 12, guessWidth(tail)).x);
    return high - low > tolerance * (high + low);
  }

  function isf(tail: number): number {
    if (tail >= positive) return 0;
    const what = `The total that is exceeded with probability ${tail}`;
    if (isBlurred(tail)) {
      throw new ParetianError(
        'no-convergence',
        `${what} is lost in rounding. Ask for a less extreme probability, or give aggregateLoss ` +
          'a larger relativeTolerance.',
      );
    }
    let width = guessWidth(tail);
    const onGrid = (size: number) => {
      const found = solve(tail, size, width);
      width = found.width;
      return reading(width, found.grid, found.x, tolerance * found.x);
    };
    return refine(onGrid, hasAtoms, what);
  }

  const farPoints = new Map<number, number>();

  /** The lesser of x and the total that has this small tail, past which one loss stands for the sum. */
  function heldAt(tail: number, x: number): number {
    if (anyAbove(x) >= tail) return x;
    const far = farPoints.get(tail) ?? solve(tail, 2 ** 13, guessWidth(tail)).x;
    farPoints.set(tail, far);
    return Math.min(x, far);
  }

  function sf(x: number): number {
    if (x <= start) return positive;
    if (heldAt(rounding, x) < x) return anyAbove(x);
    const value = readAt(x, 'distribution function', (grid) => {
      const above = grid.sf(x);
      // An error counts as small if it is so in the probability, or as a shift of x.
      const shift = grid.densityOfSeveral(x) * Math.min(x, 100 * grid.step);
      return [above, tolerance * Math.max(above, shift) + rounding];
    });
    return Math.min(Math.max(value, anyAbove(x)), positive);
  }

  /** `whole` − E min(total, x), which is the mean excess over x if `whole` is the mean. */
  function stopLoss(x: number, whole: number): number {
    if (x <= start) return whole - x;
    return readAt(x, 'mean excess', (grid, size) => {
      const value = whole - grid.limitedMean(x);
      const above = Math.abs(grid.sf(x));
      // A shortfall needs only the first yardstick. A premium gains from the second while it is cheap.
      const ofShortfall = x * above;
      const ofPremium = Math.max(
        Math.min(Math.abs(value), ofShortfall),
        ((x - start) * above) / 20,
      );
      const yardstick = size > 2 ** 16 ? ofShortfall : ofPremium;
      return [value, tolerance * yardstick + rounding * (x - start)];
    });
  }

  return {
    rounding,
    mean,
    isf,
    sf,

    /** As `isf`, on one fine grid and with no check. */
    draw(tail: number): number {
      return tail >= positive
        ? 0
        : solve(Math.max(tail, 10 * rounding), 2 ** 16, guessWidth(tail)).x;
    },

    densityOfSeveral(x: number): number {
      if (x <= start) return 0;
      const value = readAt(x, 'density', (grid) => {
        const density = grid.densityOfSeveral(x);
        return [density, 100 * tolerance * Math.abs(density) + (100 * rounding) / (x - start)];
      });
      return Math.max(value, 0);
    },

    /** ∫ sf between two totals that are not negative. */
    integral(from: number, to: number): number {
      if (to === Infinity && mean() === Infinity) return Infinity;
      const ofSingleLosses = (x: number) =>
        counts.rate *
        Math.max(
          (to < Infinity ? severity.limitedMean(to) : severity.mean()) - severity.limitedMean(x),
          0,
        );
      if (heldAt(50 * rounding, from) < from) return ofSingleLosses(from);
      if (to === Infinity) return Math.max(stopLoss(from, mean()), 0);
      const near = heldAt(50 * rounding, to);
      const top = -stopLoss(near, 0);
      return Math.max(stopLoss(from, top), 0) + ofSingleLosses(near);
    },
  };
}
