import { declaredValue, type QuantityDeclaration } from '../quantities.js';
import type { Interval } from '../result.js';
import { criticalValue, jackknifeError } from './blocks.js';

type Options = Readonly<Record<string, unknown>>;

/** Stretches an interval about its estimate, in its own proportions, to t jackknife errors. */
export function stretchedLimits(
  value: number,
  interval: Interval,
  replicates: readonly number[],
  declaration: QuantityDeclaration,
  options: Options,
): Pick<Interval, 'lower' | 'upper'> {
  const least = Math.min(interval.lower, value, ...replicates);
  const origin = originOfLogs(declaration, options, value, least);
  const to = (x: number) => (origin === undefined ? x : Math.log(x - origin));
  const from = (y: number) => (origin === undefined ? y : origin + Math.exp(y));

  const margin = criticalValue(interval.confidence) * jackknifeError(replicates.map(to));
  const middle = to(value);
  const sides = [middle - to(interval.lower), to(interval.upper) - middle];
  const factor = (2 * margin) / (sides[0] + sides[1]);
  const [below, above] = sides.map((side) =>
    factor > 1 && factor < Infinity ? Math.max(margin, factor * side) : margin,
  );
  const [floor, ceiling] = declaration.range ?? [-Infinity, Infinity];
  return {
    lower: Math.max(floor, from(middle - below)),
    upper: Math.min(ceiling, from(middle + above)),
  };
}

/** The point from which the quantity errs by factors, if there is one: a size stays above it. */
function originOfLogs(
  { shift = 'none', shiftWithCenter = shift, reflection = 'none', range }: QuantityDeclaration,
  options: Options,
  value: number,
  least: number,
): number | undefined {
  const response = declaredValue(shiftWithCenter, options);
  if (response === 'equivariant' || response === 'opposite') {
    if (typeof options.center !== 'number') return undefined;
    // A figure of a tail, unless it lies so near the center that its sign is in doubt.
    const origin = response === 'opposite' ? -options.center : options.center;
    return least - origin > (value - origin) / 10 ? origin : undefined;
  }
  const isSigned = range ? range[0] < 0 : declaredValue(reflection, options) === 'opposite';
  return !isSigned && least > 0 ? 0 : undefined;
}
