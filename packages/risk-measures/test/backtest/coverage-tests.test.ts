import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { christoffersenTest } from '../../src/backtest/christoffersen.js';
import { kupiecTest } from '../../src/backtest/kupiec.js';

const expectClose = (value: number, truth: number) => {
  expect(Math.abs(value / truth - 1)).toBeLessThan(1e-11);
};
const seriesOf = (count: number, length: number) => Array.from({ length }, (_, i) => i < count);

describe('kupiecTest', () => {
  // From mpmath at 50 digits; the exact p-value sums the binomial law term by term.
  test.each([
    [0, 250, 0.99, 5.025167926750725, 0.024981503053449705, 0.09475996401738498],
    [7, 250, 0.99, 5.496990447792691, 0.01904923089052644, 0.013701447855203708],
    [2, 250, 0.99, 0.10843521623680422, 0.7419327009526223, 0.7850522755508426],
    [70, 4104, 0.99, 17.039639293742326, 3.66075653443759e-5, 3.9339841584276765e-5],
    [20, 4104, 0.99, 13.436170759568302, 0.00024681890311641487, 0.0003139508254807604],
    [300, 4104, 0.99, 692.4887275357016, 1.2855596442231887e-152, 1.1640554345204491e-152],
    [3, 10, 0.5, 1.645657570101037, 0.19955099099366042, 0.34375],
    [5, 5, 0.9, 23.02585092994046, 1.5983763194336154e-6, 9.999999999999989e-6],
  ])('%i of %i at %f', (observed, periods, probability, statistic, pValue, exactPValue) => {
    const result = kupiecTest(seriesOf(observed, periods), { probability });
    expect(result).toMatchObject({ observed, periods });
    expectClose(result.statistic, statistic);
    expectClose(result.pValue, pValue);
    expectClose(result.exactPValue, exactPValue);
  });

  test('has nothing against the expected count', () => {
    const result = kupiecTest(seriesOf(10, 1000));
    expect(result.exactPValue).toBe(1);
    expectClose(result.pValue, 1);
  });

  test.each([[[]], [[null]], [[0, 0.5]], [[0, NaN]], [['1']], ['01'], [undefined]])(
    'refuses %j',
    (series) => {
      expect(() => kupiecTest(series as never)).toThrow(/^The exceedances/);
    },
  );

  test('refuses a probability outside (0, 1)', () => {
    expect(() => kupiecTest([0, 1], { probability: 99 })).toThrow(/below 1, not 99/);
  });
});

describe('christoffersenTest', () => {
  test("matches SciPy's G-tests of the transitions and of the counts", () => {
    const series = Array.from('0000110000000100000011100000000000100000', Number);
    const result = christoffersenTest(series, { probability: 0.9 });
    const joint = 3.033964745936979 + 2.09187014978035;
    expect(result.transitions.flat()).toEqual([28, 4, 4, 3]);
    expectClose(result.independence.statistic, 3.033964745936979);
    expectClose(result.independence.pValue, 0.08153854742968887);
    expectClose(result.conditionalCoverage.statistic, joint);
    expectClose(result.conditionalCoverage.pValue, Math.exp(-joint / 2));
  });

  test('with no exceedance, tests only the rate and says so', () => {
    const result = christoffersenTest(new Uint8Array(250));
    expect(result.independence).toEqual({ statistic: 0, pValue: 1 });
    expectClose(result.conditionalCoverage.pValue, 0.99 ** 250);
    expect(result.warnings).toMatchObject([{ code: 'independence-untested' }]);
  });

  test('handles empty cells', () => {
    expectClose(christoffersenTest([0, 1, 0, 1, 0]).independence.statistic, 8 * Math.LN2);
  });

  test('counts no transition across a gap', () => {
    expect(christoffersenTest([0, 1, null, 1, 0]).transitions.flat()).toEqual([0, 1, 1, 0]);
  });

  test('gives the same statistic when time is reversed', () => {
    const anySeries = fc.array(fc.constantFrom(true, false, null), { maxLength: 60, size: 'max' });
    const property = fc.property(anySeries, (rest) => {
      const [forward, backward] = [[true, ...rest], [true, ...rest].reverse()].map(
        (series) => christoffersenTest(series).independence.statistic,
      );
      expect(Math.abs(forward - backward)).toBeLessThanOrEqual(1e-13 * forward);
    });
    fc.assert(property, { seed: 1 });
  });
});
