import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineEstimator, ParetianError, sharedOptions } from '../../src/index.js';
import {
  failure,
  meanLog,
  meanLogDefinition,
  paretoGrid,
  plainMeanLog,
  shareRule,
} from '../examples.js';

const losses = paretoGrid(400);
const twoSided = [...losses, ...paretoGrid(100).map((x) => -x)];
const variant = (changes) => defineEstimator({ ...meanLogDefinition, ...changes });
const top = (m) => ({
  form: 'extremes',
  n: 400,
  largest: losses.toSorted((a, b) => b - a).slice(0, m),
  smallest: [],
});

describe('an estimate', () => {
  it('is plain data with the resolved options, n, k and the threshold', () => {
    expect(meanLog.estimate(losses, { k: 99 })).toStrictEqual({
      estimator: 'mean-log',
      options: { k: 99, tail: 'upper', center: 0, factor: 1 },
      n: 400,
      k: 99,
      threshold: 2,
      estimates: { gamma: { value: expect.closeTo(plainMeanLog(losses, 99), 13) } },
      warnings: [],
    });
  });

  it('is repeated by its own options', () => {
    fc.assert(
      fc.property(
        fc.constantFrom('upper', 'lower', 'absolute'),
        fc.integer({ min: 1, max: 9 }),
        (tail, tenths) => {
          const fit = meanLog.estimate(twoSided, {
            tail,
            k: shareRule.with({ share: tenths / 10 }),
          });
          expect(meanLog.estimate(twoSided, fit.options).estimates).toEqual(fit.estimates);
          expect(shareRule.estimate(twoSided, fit.details.kRule.options).estimates.k.value).toBe(
            fit.k,
          );
        },
      ),
    );
  });

  it('takes presets from with(), which leaves the original as it was', () => {
    const doubled = meanLog.with({ factor: 2, k: 50 });
    expect(doubled.estimate(losses, { k: 10 }).options).toMatchObject({ factor: 2, k: 10 });
    expect(meanLog.estimate(losses).options).toMatchObject({ factor: 1, k: 20 });
    expect([doubled, doubled.preset, doubled.options.k].every(Object.isFrozen)).toBe(true);
    expect(failure(() => meanLog.with({ factor: 0 }))).toMatch(/^invalid-option/);
  });

  it('stops on an aborted signal', () => {
    const signal = AbortSignal.abort(new Error('enough'));
    expect(() => meanLog.estimate(losses, {}, { signal })).toThrow('enough');
  });

  it('warns of heavy ties, and not of a stray one', () => {
    const codes = (data) => meanLog.estimate(data, { k: 100 }).warnings.map(({ code }) => code);
    expect(codes(losses.map(Math.round))).toEqual(['ties']);
    expect(codes([...losses, 10, 10])).toEqual([]);
  });

  it('never holds NaN', () => {
    const quantities = { gamma: { unit: 0 }, alpha: { unit: 0, optional: true } };
    const giving = (estimates) => variant({ quantities, estimate: () => ({ estimates }) });
    expect(failure(() => giving({ gamma: NaN }).estimate(losses))).toMatch(/^undefined-estimate/);
    const interval = { lower: NaN, upper: 1, confidence: 0.9, method: 'x' };
    const partial = giving({ gamma: { value: 1, standardError: NaN, interval }, alpha: NaN });
    expect(partial.estimate(losses).estimates).toStrictEqual({ gamma: { value: 1 } });
    expect(partial.estimate(losses).warnings).toHaveLength(3);
    expect(() => giving({ gamma: 1, other: 1 }).estimate(losses)).toThrow(/"other"/);
  });
});

describe('k', () => {
  it('from a rule inherits the tail and center, unless the rule has its own', () => {
    expect(meanLog.estimate(twoSided, { k: shareRule, tail: 'lower' }).k).toBe(10);
    expect(meanLog.estimate(twoSided, { k: shareRule, center: 2 }).k).toBe(10);
    expect(meanLog.estimate(twoSided, { k: shareRule.with({ tail: 'absolute' }) }).k).toBe(50);
  });

  it('from a rule is brought into range only with a warning', () => {
    const fit = meanLog.estimate(losses, { k: shareRule.with({ share: 2 }) });
    expect(fit).toMatchObject({ k: 399, warnings: [{ code: 'k-limited' }] });
  });

  it('by default is capped by a summary, and by the positive values', () => {
    expect(meanLog.estimate(top(11)).k).toBe(10);
    expect(meanLog.estimate(losses, { center: 10 }).k).toBe(2);
  });

  it('is shared by pooled tails, each with its threshold', () => {
    const pooled = variant({
      options: { k: { ...sharedOptions.k, side: 'pooled' } },
      estimate: () => ({ estimates: { gamma: 1 } }),
    });
    expect(pooled.estimate(twoSided, { k: shareRule }).k).toBe(10);
    expect(pooled.estimate(twoSided, { k: 24 }).tails).toEqual({
      upper: { k: 24, threshold: 4 },
      lower: { k: 24, threshold: 2 },
    });
  });

  it.each([
    [losses, { k: 400 }, /^invalid-option: .*k from 1 to 399, not 400/],
    [twoSided, { k: 100, tail: 'lower' }, /^undefined-estimate: .*not positive.*k up to 99/],
    [losses, { center: 100 }, /^undefined-estimate: .*only 0 of the 400/],
    [top(11), { k: 11 }, /^invalid-data: .*more than the 11 extreme values.*up to 10/],
    [top(11), { tail: 'lower' }, /^invalid-data: .*needs the smallest values/],
    [[1], {}, /^invalid-data: .*at least 2 values/],
    [[2, 2, 2], {}, /^invalid-data: .*all 3 values are 2/],
  ])('out of reach is named: case %#', (data, options, cause) => {
    expect(failure(() => meanLog.estimate(data, options))).toMatch(cause);
  });
});

describe('what an estimator needs', () => {
  const records = { form: 'records', k: 3, values: [1, 2, 4] };

  it('is met by a summary only for the tail', () => {
    expect(meanLog.estimate(top(51), { k: 50 })).toEqual(meanLog.estimate(losses, { k: 50 }));
    const whole = variant({ needs: 'sample' });
    expect(failure(() => whole.estimate(top(51)))).toMatch(/^invalid-data: .*the whole sample/);
    expect(failure(() => meanLog.estimate(records))).toMatch(/only record values/);
  });

  it('may be records, which bring their own k and no n', () => {
    const last = variant({
      needs: 'records',
      estimate: ({ data }) => ({ estimates: { gamma: data.values[2] } }),
    });
    expect(last.estimate(records)).toMatchObject({ k: 3, estimates: { gamma: { value: 4 } } });
    expect(last.estimate(records)).not.toHaveProperty('n');
    expect(failure(() => last.estimate(records, { k: 2 }))).toMatch(/taken at k = 3/);
  });
});

describe('a path', () => {
  it('loops over k where there is no faster way, with NaN where k has no answer', () => {
    const progress = [];
    const path = meanLog.path(twoSided, { tail: 'lower' }, { onProgress: (p) => progress.push(p) });
    expect([path.k[0], path.k[498], path.k.length]).toEqual([1, 499, 499]);
    expect(path.estimates.gamma[98]).toBeCloseTo(plainMeanLog(paretoGrid(100), 99), 13);
    expect(path.estimates.gamma.subarray(99).every(Number.isNaN)).toBe(true);
    expect(progress.at(-1)).toEqual({ done: 499, total: 499 });
  });

  it('takes a range or a list of k, from a one-pass path too', () => {
    const fast = variant({
      path: (_, { k }) => ({ gamma: Float64Array.from({ length: k }, (_, i) => -(i + 1)) }),
    });
    expect([fast.hasFastPath, meanLog.hasFastPath]).toEqual([true, false]);
    expect([...fast.path(losses, { k: { min: 3, max: 5 } }).estimates.gamma]).toEqual([-3, -4, -5]);
    expect([...fast.path(twoSided, { k: [450, 7] }).estimates.gamma]).toEqual([NaN, -7]);
  });

  it('has a gap where the method has no answer, and hides no other failure', () => {
    const throwing = (error) =>
      variant({
        estimate(_, { k }) {
          if (k === 2) throw error;
          return { estimates: { gamma: k } };
        },
      }).path(losses, { k: { max: 3 } });
    const gap = new ParetianError('undefined-estimate', 'no root');
    expect([...throwing(gap).estimates.gamma]).toEqual([1, NaN, 3]);
    expect(() => throwing(new TypeError('a slip'))).toThrow('a slip');
  });

  it.each([[400], [{ max: 400 }], [[0]], [{ min: 5, max: 4 }], [{ to: 4 }]])(
    'refuses k = %o',
    (k) => {
      expect(failure(() => meanLog.path(losses, { k }))).toMatch(/^invalid-option/);
    },
  );
});

describe('a definition', () => {
  it.each([
    [{ name: 'Mean Log' }, /"name" must be lower-case/],
    [{ needs: 'all' }, /"needs" must be one of/],
    [{ quantities: {} }, /"quantities"/],
    [{ quantities: { gamma: {} } }, /"quantities.gamma.unit"/],
    [{ options: { size: { type: 'float' } } }, /"options.size.type"/],
    [{ options: { size: { type: 'integer', default: 0.5 } } }, /"size" .* not 0.5/],
    [{ estimate: undefined }, /"estimate" must be a function/],
  ])('is refused with the field named: %o', (changes, cause) => {
    expect(failure(() => variant(changes))).toMatch(cause);
  });
});
