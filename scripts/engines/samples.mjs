// Samples that strain a summary, and what it must say of them, found by sorting.
import assert from 'node:assert/strict';

/** Each takes a uniform draw and the row's number. */
const cauchy = (u) => Math.tan(Math.PI * (u - 0.5));
const logistic = (u) => Math.log(u / (1 - u));
export const SHAPES = {
  'two-sided': cauchy,
  'far from zero': (u) => 1e9 + cauchy(u),
  'many scales': (u) => Math.exp(1.7 * logistic(u)),
  'mostly zeros': (u) => (u < 0.95 ? 0 : 1 / Math.sqrt((1 - u) / 0.05)),
  rounded: (u) => Math.round(100 * logistic(u)) / 100,
  sentinel: (u, i) => (i % 50 === 0 ? 1e300 : logistic(u)),
  clusters: (u, i) => 1e9 + (i % 3 === 0 ? 1000 : 0) + u,
  'whole range': (u, i) => (i % 2 ? -1 : 1) * 10 ** (631 * u - 323),
};

/** Draws from a generator of its own, so that the samples do not depend on the code under test. */
export function sampleOf(shape, n) {
  let state = 20_240_229;
  return Array.from({ length: n }, (_, i) => {
    state = (state * 48_271) % 2_147_483_647;
    return SHAPES[shape](state / 2_147_483_647, i);
  });
}

/** Groups whose keys or values are awkward. The empty key stands for NULL. */
export const ODD_GROUPS = {
  '': [1, 2, null],
  'a "b", c': [0.1, 0.30000000000000004, NaN, Infinity, -Infinity, null, null],
  constant: [7, 7, 7],
  edges: [Number.MAX_VALUE, -Number.MAX_VALUE, 5e-324, -5e-324, 0, -0, 2.2250738585072014e-308],
  'no values': [null, NaN],
};

/** A table of the columns `shape` and `x`, as CSV without a header. */
export function csvOf(groups) {
  const line = (key, x) => `${key && `"${key.replaceAll('"', '""')}"`},${x ?? ''}\n`;
  return Object.entries(groups)
    .flatMap(([key, values]) => values.map((x) => line(key, x)))
    .join('');
}

/** The bins as they are stored, before `observations()` reads them on a grid. */
export const binsOf = (summary) => summary[Symbol.for('paretian.summary.bins')]();

/**
 * Holds a summary to the sorted entries. Where bins had to be cut, `slack` allows a bin's rank to be
 * off by that many standard errors; otherwise every bin must be exactly true.
 */
export function assertSummarises(summary, entries, { keep, slack = 0 }) {
  const sorted = Float64Array.from(entries.filter(Number.isFinite), (x) => x + 0).sort();
  const n = sorted.length;
  const count = (test) => entries.filter(test).length;
  assert.equal(summary.n, n);
  assert.deepEqual(summary.leftOut, {
    missing: count((x) => x === null),
    nan: count(Number.isNaN),
    infinite: count((x) => Math.abs(x) === Infinity),
  });
  if (n === 0) return;
  const { largest, smallest } = summary.extremes();
  assert.ok(Math.min(largest.length, smallest.length) >= Math.min(keep, n), 'too few extremes');
  assert.deepEqual(smallest, sorted.slice(0, smallest.length));
  assert.deepEqual(largest, sorted.slice(n - largest.length).reverse());

  const bins = binsOf(summary);
  let below = 0;
  for (const [i, { low, high, count: held }] of bins.entries()) {
    const beyond = Math.min(below, n - below - held);
    const bin = `the bin from ${low} to ${high}, with ${held} values after ${below}`;
    assert.ok(i === 0 || low >= bins[i - 1].high, `${bin} overlaps`);
    assert.ok(low === high || held <= Math.max(1, 0.01 * beyond), `${bin} is too full`);
    const off = Math.ceil(slack * Math.sqrt(beyond));
    if (off === 0) assert.ok(low === sorted[below] && high === sorted[below + held - 1], bin);
    else assert.ok(sorted[below - off] <= high && low <= sorted[below + held - 1 + off], bin);
    below += held;
  }
}
