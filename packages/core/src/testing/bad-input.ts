import fc from 'fast-check';
import type { ErrorCode } from '../errors.js';
import type { AnyData } from '../inputs/types.js';
import type { ConformanceCheck } from './check.js';
import { expect, isRefusal, spreadOf } from './compare.js';
import { expectPlain } from './results.js';
import type { Options, Trial } from './trial.js';

const scaledTo = (size: number) => (values: number[]) => {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return values.map((value) => (value / largest) * size);
};

/** Valid data of the kinds that break formulas. */
const AWKWARD: Record<string, (values: number[], amount: number) => number[]> = {
  'a tiny sample': (values, amount) => values.slice(0, amount),
  'rounded values': (values, amount) => {
    const step = (spreadOf(values) * amount) / 10;
    return values.map((value) => Math.round(value / step));
  },
  'mostly zeros': (values, amount) => values.map((value, i) => (i % (amount + 1) ? 0 : value)),
  'a capped tail': (values) => {
    const cap = spreadOf(values);
    return values.map((value) => Math.max(-cap, Math.min(cap, value)));
  },
  'one huge outlier': (values, amount) => values.with(0, (-1) ** amount * 10 ** (15 * amount)),
  'one sign': (values, amount) => values.map((value) => (-1) ** amount * Math.abs(value)),
  'values near 1e300': scaledTo(1e300),
  'values near 1e-300': scaledTo(1e-295),
};

export function badInputChecks(trial: Trial): ConformanceCheck[] {
  const { attempt, forAll } = trial;
  const awkward = fc.tuple(
    fc.noBias(fc.constantFrom(...Object.keys(AWKWARD))),
    fc.integer({ min: 1, max: 20 }),
  );
  const expectAnswerOrCause = (values: number[], [kind, amount]: [string, number]) => {
    const outcome = attempt(AWKWARD[kind](values, amount));
    if (!isRefusal(outcome)) expectPlain(outcome);
  };
  return [
    {
      name: 'refuses bad data and options with the right code',
      run: () => {
        expectRefusals(trial);
      },
    },
    {
      name: 'gives a result or a named cause on awkward data',
      run: () => {
        forAll(awkward, expectAnswerOrCause);
        // A few random runs could miss a kind altogether.
        const usual = trial.draw(trial.n, 1);
        for (const kind of Object.keys(AWKWARD)) {
          try {
            expectAnswerOrCause(usual, [kind, 10]);
          } catch (cause) {
            throw new Error(`On ${kind}: ${String(cause)}`, { cause });
          }
        }
      },
    },
  ];
}

function expectRefusals({ estimator, attempt, draw, n }: Trial): void {
  function expectCode(code: ErrorCode, what: string, data: unknown, options?: Options) {
    const outcome = attempt(data as AnyData, options);
    const found = isRefusal(outcome) ? outcome.code : 'a result';
    expect(found === code, `For ${what} it gave ${found}, not ${code}.`);
  }
  const values: unknown[] = draw(n, 1);
  expectCode('invalid-data', 'empty data', []);
  for (const bad of [NaN, Infinity, -Infinity, '1', null]) {
    expectCode('invalid-data', `data that hold ${String(bad)}`, values.with(0, bad));
  }
  expectCode('invalid-data', 'too few values', values.slice(0, (estimator.minSize ?? 2) - 1));
  if (!estimator.allowsConstant) expectCode('invalid-data', 'constant data', Array(n).fill(1));
  expectCode('invalid-option', 'an unknown option', values, { noSuchOption: 1 });
  if ('k' in estimator.options && estimator.options.k.type === 'k') {
    for (const k of [0, 2.5, n + 1]) expectCode('invalid-option', `k = ${k}`, values, { k });
  }
}
