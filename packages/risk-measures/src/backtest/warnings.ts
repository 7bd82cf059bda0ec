import { withAdvice, type Warning } from '@paretian/core';
import type { Settings } from './options.js';
import type { BacktestFailure } from './track.js';

/** The usual least expected count for a chi-square limit. */
const FEW_EXPECTED = 5;

const counted = (count: number) => count.toLocaleString('en-US');

export function horizonWarnings({ estimator, horizon = 1, refitEvery }: Settings): Warning[] {
  const own =
    'horizon' in estimator.options &&
    (estimator.preset.horizon ?? estimator.options.horizon.default);
  if (typeof own === 'number' && own > 1) {
    const message =
      `${estimator.name} has an option "horizon" of ${own}. If that makes its figure the risk of a ` +
      'sum of steps, the tests are void: they hold it against the loss of one period.';
    return [{ code: 'own-horizon', message }];
  }
  if (horizon === 1 || refitEvery === 1) return [];
  const message =
    'With a horizon, every sum gets a fit of its own, however seldom one is asked for.';
  return [{ code: 'unused-option', message }];
}

export function shortfallWarnings(errors: readonly string[], fits: number): Warning[] {
  if (errors.length === 0) return [];
  const message =
    `${counted(errors.length)} of ${counted(fits)} fits gave a value at risk but no expected ` +
    `shortfall, so the test of the shortfall leaves out their periods. The first: ${errors[0]}`;
  return [{ code: 'missing-shortfalls', message }];
}

export function failureWarnings(failures: readonly BacktestFailure[], fits: number): Warning[] {
  if (failures.length === 0) return [];
  const [{ index, date = `index ${index}` }] = failures;
  const message =
    `${counted(failures.length)} of ${counted(fits)} fits had no answer. The tests leave out ` +
    'their periods, which may be the hardest to forecast. ' +
    `The first, before ${date}: ${failures[0].finding ?? failures[0].message}`;
  return [
    withAdvice({ code: 'missing-forecasts', message, indices: [index] }, failures[0].advice ?? []),
  ];
}

export function sizeWarnings(expected: number): Warning[] {
  if (expected >= FEW_EXPECTED) return [];
  const message =
    `The expected number of exceedances is only ${Number(expected.toPrecision(2))}, so the tests ` +
    "are weak and their chi-square p-values rough. Read Kupiec's exact p-value, or use more data.";
  return [{ code: 'few-exceedances', message }];
}

/** These speak only of intervals and standard errors, and a backtest shows none of a fit's. */
const OF_INTERVALS = ['no-interval', 'open-interval', 'short-interval', 'unbounded-interval'];

/** The warnings of all fits, one for each code, with how many fits gave it. */
export function tallyWarnings(byFit: readonly (readonly Warning[])[], fits: number): Warning[] {
  const codes = new Set(byFit.flat().map(({ code }) => code));
  for (const code of OF_INTERVALS) codes.delete(code);
  return [...codes].map((code) => {
    const found = byFit.flatMap((warnings) => warnings.find((one) => one.code === code) ?? []);
    const share = `${counted(found.length)} of ${counted(fits)} fits`;
    const [{ message, finding = message, advice = [], subject }] = found;
    const warning = {
      code,
      message: `In ${share}, first as: ${finding}`,
      ...(subject && { subject }),
    };
    return withAdvice(warning, advice);
  });
}
