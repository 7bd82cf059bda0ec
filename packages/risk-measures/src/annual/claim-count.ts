import { ParetianError, type Law, type Observations, type Warning } from '@paretian/core';
import { chiSquareQuantile, chiSquareSf } from '@paretian/numerics';
import { floorOf } from '../models/observed/losses.js';

/** The test of the yearly counts against a Poisson law. */
export interface DispersionTest {
  /** Their variance over their mean, which is 1 for Poisson counts. */
  ratio: number;
  /** The chance of so large a ratio from Poisson counts. */
  pValue: number;
}

/** The law of a year's number of claims, but for its mean. */
export interface CountModel {
  readonly varianceToMean: number;
  /** The ends of its interval, if it was estimated. */
  readonly dispersionLimits: readonly number[];
  readonly test?: DispersionTest;
  readonly warnings: Warning[];
}

interface CountOptions {
  readonly frequency: 'auto' | 'poisson' | 'negative-binomial';
  readonly varianceToMean?: number | undefined;
  readonly confidence: number;
}

const FEWEST_YEARS = 3;
const SIGNIFICANCE = 0.05;

/** Fisher's test of dispersion. */
function testOf(counts: readonly number[]): DispersionTest | undefined {
  const freedom = counts.length - 1;
  const mean = counts.reduce((sum, count) => sum + count, 0) / counts.length;
  if (counts.length < FEWEST_YEARS || !(mean > 0)) return undefined;
  const statistic = counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / mean;
  return { ratio: statistic / freedom, pValue: chiSquareSf(statistic, freedom) };
}

/** Chooses between Poisson and negative binomial counts, from those of the whole years. */
export function countModel(counts: readonly number[], options: CountOptions): CountModel {
  const { frequency, varianceToMean, confidence } = options;
  const test = testOf(counts);
  const fixed = (at: number, warnings: Warning[] = []) => ({
    varianceToMean: at,
    dispersionLimits: [],
    test,
    warnings,
  });
  if (varianceToMean !== undefined) {
    if (frequency !== 'poisson' || varianceToMean === 1) return fixed(varianceToMean);
    throw new ParetianError(
      'invalid-option',
      `Poisson counts have a variance equal to their mean, not ${varianceToMean} times it.`,
    );
  }
  if (!test) {
    const lack = `How much the yearly counts vary cannot be seen without dates that cover ${FEWEST_YEARS} whole years`;
    const advice = [{ option: 'varianceToMean', text: 'Give their variance over their mean.' }];
    if (frequency === 'negative-binomial')
      throw new ParetianError('invalid-data', `${lack}.`, { advice });
    const message = `${lack}, so they are taken to be Poisson.`;
    return fixed(1, frequency === 'auto' ? [{ code: 'counts-unchecked', message, advice }] : []);
  }

  const found = `The yearly counts are overdispersed: their variance is ${+test.ratio.toPrecision(2)} times their mean`;
  const isOver = test.pValue < SIGNIFICANCE;
  if (frequency === 'poisson' && isOver) {
    const message = `${found}, so Poisson counts understate the risk.`;
    const advice = [
      { option: 'frequency', value: 'negative-binomial', text: 'Use negative binomial counts.' },
    ];
    return fixed(1, [{ code: 'overdispersed', message, advice }]);
  }
  if (frequency !== 'negative-binomial' && !isOver) return fixed(1);
  const freedom = counts.length - 1;
  const dispersionLimits = [1 + confidence, 1 - confidence].map((twice) =>
    Math.max(1, (freedom * test.ratio) / chiSquareQuantile(twice / 2, freedom)),
  );
  const message = `${found}, so they are taken to be negative binomial. If a trend is the cause, the mean rate is not next year's.`;
  const warnings = isOver ? [{ code: 'overdispersed', message }] : [];
  return { varianceToMean: Math.max(1, test.ratio), dispersionLimits, test, warnings };
}

/**
 * How many losses reached the least truncation point, under a law of such losses. A claim that had to
 * pass a higher point d stands for 1/S(d) of them (Horvitz and Thompson).
 */
export function lossCounter(n: number, data: Observations | undefined) {
  const floor = floorOf(data);
  const higher = new Map<number, number>();
  data?.truncatedAt?.forEach((point, row) => {
    const count = data.counts?.[row] ?? 1;
    if (point > floor && count > 0) higher.set(point, (higher.get(point) ?? 0) + count);
  });
  return (law: Law) => {
    let [count, squares] = [n, n];
    for (const [point, claims] of higher) {
      // A loss that equals its truncation point was recorded.
      const weight = 1 / law.sf(point - Math.abs(point) * Number.EPSILON);
      count += claims * (weight - 1);
      squares += claims * (weight ** 2 - 1);
    }
    return { count, effectiveCount: count ** 2 / squares };
  };
}

/** Garwood's limits of a rate, as multiples of it, from so many Poisson events. */
export const rateFactors = (events: number, confidence: number) => [
  chiSquareQuantile((1 - confidence) / 2, 2 * events) / (2 * events),
  chiSquareQuantile((1 + confidence) / 2, 2 * events + 2) / (2 * events),
];
