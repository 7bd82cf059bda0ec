import type { NumberParameter } from '@paretian/core';

/** One fitted parameter, as a variable that is 0 at the start and has no unit. */
export interface Coordinate {
  readonly name: string;
  /** The ends of the search. */
  readonly least: number;
  readonly most: number;
  /** The ends of the parameter's range, which the ends of the search stand for. */
  readonly range: readonly [number, number];
  /** Whether each end of the range is a value that the parameter can take. */
  readonly isClosed: readonly [boolean, boolean];
  /** Whether it moves or stretches the law, and leaves its shape. */
  readonly hasUnit: boolean;
  /** Whether a position is so far out on a logarithmic scale that it may be on its way to the end. */
  isFar(position: number): boolean;
  /** The parameter at a value of the coordinate. It rises with it. */
  valueAt(position: number): number;
  slopeAt(position: number): number;
}

/** An open end is followed until the distance to it has changed by e to this power. */
const SHAPE_REACH = 20;
const SCALE_REACH = 60;
const LINEAR_REACH = 1e12;

/** The power of the data's unit that a parameter carries. */
export const unitOf = ({ role, unit }: NumberParameter): number =>
  unit ?? Number(role === 'location' || role === 'scale');

/** Logarithms keep a parameter off its open bounds. `spread` is that of the data. */
export function coordinateOf(
  name: string,
  declaration: NumberParameter,
  start: number,
  spread: number,
): Coordinate {
  const { above, below, min, max, role } = declaration;
  const unit = unitOf(declaration);
  const hasUnit = unit !== 0 || role === 'log-scale';
  const { to, from, slope } = transformOf(above, below, start, spread ** unit);
  const isLinear = above === undefined && below === undefined;
  const reach = isLinear ? LINEAR_REACH : hasUnit ? SCALE_REACH : SHAPE_REACH;
  const [least, most] = [min === undefined ? -reach : to(min), max === undefined ? reach : to(max)];
  return {
    name,
    least,
    most,
    range: [min ?? above ?? -Infinity, max ?? below ?? Infinity],
    isClosed: [min !== undefined, max !== undefined],
    hasUnit,
    isFar: (u) => Math.abs(u) > (isLinear ? 1e4 : 4) && (u > 0 ? max : min) === undefined,
    valueAt: (u) =>
      (u === least ? min : u === most ? max : undefined) ?? (u === 0 ? start : from(u)),
    slopeAt: (u) => slope(from(u)),
  };
}

type Transform = Record<'to' | 'from' | 'slope', (x: number) => number>;

function transformOf(
  above: number | undefined,
  below: number | undefined,
  start: number,
  width: number,
): Transform {
  if (above !== undefined && below !== undefined) {
    const odds = (x: number) => (x - above) / (below - x);
    return {
      to: (x) => Math.log(odds(x) / odds(start)),
      from: (u) => above + (below - above) / (1 + Math.exp(-u) / odds(start)),
      slope: (x) => ((x - above) / (below - above)) * (below - x),
    };
  }
  const bound = above ?? below;
  if (bound === undefined) {
    return { to: (x) => (x - start) / width, from: (u) => start + width * u, slope: () => width };
  }
  const sign = Math.sign(start - bound);
  return {
    to: (x) => sign * Math.log((x - bound) / (start - bound)),
    from: (u) => bound + (start - bound) * Math.exp(sign * u),
    slope: (x) => Math.abs(x - bound),
  };
}

/** Below its start, a hastened coordinate begins to run after about this distance. */
const ONSET = 3;
/** Further down, a scale would underflow, and a location would leave the likelihood no digits. */
const [LEAST_SCALE, LEAST_LOCATION] = [1e-250, -1e7];

/**
 * The same parameter, on a coordinate that runs ever faster downwards. Under truncation the bulk
 * of a law can slide far below the data while its shape makes up for it, and this straightens that
 * ridge: a lognormal mu falls as sigma squared, and a Weibull log scale as one over the shape.
 */
export function hastened(plain: Coordinate): Coordinate {
  if (!plain.hasUnit || plain.isClosed[0] || plain.range[1] <= 0) return plain;
  const isLinear = plain.range[0] === -Infinity;
  const floor = isLinear ? LEAST_LOCATION : Math.log(LEAST_SCALE / Math.min(plain.valueAt(0), 1));
  if (!isLinear && !(floor < plain.least)) return plain;
  const inner = (u: number) => (u < 0 ? ONSET * Math.sinh(u / ONSET) : u);
  return {
    ...plain,
    most: plain.isClosed[1] || isLinear ? plain.most : 5 * plain.most,
    least: ONSET * Math.asinh(floor / ONSET),
    isFar: (u) => (u < 0 ? u < (isLinear ? -12 : -4) : plain.isFar(u)),
    valueAt: (u) => plain.valueAt(inner(u)),
    slopeAt: (u) => plain.slopeAt(inner(u)) * (u < 0 ? Math.cosh(u / ONSET) : 1),
  };
}
