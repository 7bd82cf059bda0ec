/** The curve that a rule minimises or thresholds, at the values of k where it is defined. */
export interface Criterion {
  /** Ascending. Of a curve with more than 1,000 points, only those about 1% apart are kept. */
  k: number[];
  /** The criterion at each k. */
  value: number[];
}

/** A curve at full length, with NaN where it is undefined. */
export interface Curve {
  readonly k: ArrayLike<number>;
  readonly value: ArrayLike<number>;
}

const MOST_POINTS = 1000;
const THINNED_RATIO = 1.01;

/** The defined points of a curve, thinned if they are many. The point at `chosen` always stays. */
export function criterionOf({ k, value }: Curve, chosen: number): Criterion {
  const ratio = k.length > MOST_POINTS ? THINNED_RATIO : 1;
  const criterion: Criterion = { k: [], value: [] };
  for (let i = 0, next = 0; i < k.length; i++) {
    const isDue = k[i] >= next || k[i] === chosen || i === k.length - 1;
    if (!isDue || Number.isNaN(value[i])) continue;
    criterion.k.push(k[i]);
    criterion.value.push(value[i]);
    next = k[i] * ratio;
  }
  return criterion;
}

/** The first k from `kMin` on at which a curve is least, if it is finite anywhere there. */
export function leastK({ k, value }: Curve, kMin = 1): number | undefined {
  let found: number | undefined;
  for (let i = 0, least = Infinity; i < k.length; i++) {
    if (k[i] >= kMin && value[i] < least) {
      least = value[i];
      found = k[i];
    }
  }
  return found;
}

/** Whole numbers from `min` to `max`, both included, each about `step` of itself from the next. */
export function geometricGrid(min: number, max: number, step: number): number[] {
  const grid: number[] = [];
  for (let k = min; k < max; k += Math.max(1, Math.floor(k * step))) grid.push(k);
  return [...grid, max];
}
