// Awkward samples: a shape, then a flaw, a sign, a unit and an order.
import fc from 'fast-check';
import { normal, pareto, stable } from 'paretian';

const uniforms = (n: number, seed: number) =>
  pareto({ alpha: 1 })
    .sample(n, { seed })
    .map((x) => 1 / x);

const SHAPES: Record<string, (n: number, seed: number) => Float64Array> = {
  normal: (n, seed) => normal().sample(n, { seed }),
  uniform: uniforms,
  pareto: (n, seed) => pareto({ alpha: 2 }).sample(n, { seed }),
  stable: (n, seed) => stable({ alpha: 1.5 }).sample(n, { seed }),
  wild: (n, seed) => stable({ alpha: 0.3, beta: 0.5 }).sample(n, { seed }),
  steps: (n) => Float64Array.from({ length: n }, (_, i) => i),
  doubling: (n) => Float64Array.from({ length: n }, (_, i) => 2 ** i),
  'two values': (n, seed) => uniforms(n, seed).map((u) => (u < 0.5 ? 1 : 2)),
  constant: (n) => new Float64Array(n).fill(1),
  'nearly constant': (n, seed) =>
    uniforms(n, seed).map((u) => 1 + Math.floor(8 * u) * Number.EPSILON),
  'every magnitude': (n, seed) => uniforms(n, seed).map((u) => 10 ** (600 * u - 300)),
};

const FLAWS: Record<string, (x: number, i: number) => number> = {
  none: (x) => x,
  ties: (x) => Math.round(x),
  capped: (x) => Math.min(x, 1.5),
  'some zeros': (x, i) => (i % 3 === 0 ? 0 : x),
  'mostly zeros': (x, i) => (i % 5 === 0 ? x : 0),
  outlier: (x, i) => (i === 1 ? 1e15 : x),
  'huge outlier': (x, i) => (i === 1 ? 1e300 : x),
  'huge outliers': (x, i) => (i < 2 ? (-1) ** i * Number.MAX_VALUE : x),
  offset: (x) => x + 1e12,
};

const SIGNS: Record<string, (x: number, i: number) => number> = {
  kept: (x) => x,
  negative: (x) => -Math.abs(x),
  alternating: (x, i) => (i % 2 === 0 ? x : -x),
};

/** Half the time the plain choice, so that the oddities also occur alone. */
const often = <Value>(plain: Value, others: readonly Value[]) =>
  fc.oneof(fc.constant(plain), fc.constantFrom(...others));

export const recipes = fc.record(
  {
    n: fc.oneof(fc.nat(20), fc.integer({ min: 21, max: 200 })),
    seed: fc.nat(1e6),
    shape: fc.constantFrom(...Object.keys(SHAPES)),
    flaw: often('none', Object.keys(FLAWS)),
    sign: often('kept', Object.keys(SIGNS)),
    unit: often(1, [5e-324, 1e-315, 1e-300, 1e-160, 1e-20, 1e20, 1e160, 1e300, 1e307]),
    order: often('kept', ['kept', 'ascending', 'descending']),
  },
  { noNullPrototype: true },
);

export type Recipe = typeof recipes extends fc.Arbitrary<infer Value> ? Value : never;

export function sampleOf({ n, seed, shape, flaw, sign, unit, order }: Recipe): Float64Array {
  if (n === 0) return new Float64Array();
  const values = SHAPES[shape](n, seed)
    .map(FLAWS[flaw])
    .map(SIGNS[sign])
    .map((x) => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, x * unit)));
  if (order !== 'kept') values.sort();
  return order === 'descending' ? values.reverse() : values;
}
