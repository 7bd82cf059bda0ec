import fc from 'fast-check';
import { createSample } from '../inputs/sample.js';
import type { Sample } from '../inputs/types.js';
import type { Result } from '../result.js';
import { parse, serialize } from '../serialize.js';
import type { ConformanceCheck } from './check.js';
import { expect, expectResponse, firstDifference, isRefusal, spreadOf } from './compare.js';
import type { Trial } from './trial.js';

/** Some methods have no answer on most samples, so this many are tried before giving up. */
const SAMPLES_FOR_AN_ANSWER = 50;

export function resultChecks(trial: Trial): ConformanceCheck[] {
  const { attempt, estimator } = trial;
  const check = (name: string, property: (values: number[]) => void) => ({
    name,
    run: () => {
      trial.forAll(fc.constant(undefined), property);
    },
  });
  const checkResult = (name: string, property: (result: Result, values: number[]) => void) =>
    check(name, (values) => {
      const outcome = attempt(values);
      if (!isRefusal(outcome)) property(outcome, values);
    });

  return [
    {
      name: 'has an answer on some sample, so that the other checks mean something',
      run: () => {
        expectSomeAnswer(trial);
      },
    },
    checkResult('gives intervals that hold their estimate, at the confidence asked', (result) => {
      for (const [quantity, estimate] of Object.entries(result.estimates)) {
        if (!estimate?.interval) continue;
        const { lower, upper, confidence } = estimate.interval;
        const subject = `The interval of ${quantity}, ${lower} to ${upper},`;
        const { value } = estimate;
        expect(lower <= value && value <= upper, `${subject} misses its estimate ${value}.`);
        const asked = result.options.confidence ?? confidence;
        expect(confidence === asked, `${subject} has another confidence, ${confidence}.`);
      }
    }),
    checkResult('survives a round trip through JSON', expectPlain),
    check('leaves its input untouched', (values) => {
      const given = Float64Array.from(values);
      const sample = createSample(values);
      // Filled to their full depth first, the kept arrays are the ones that the estimator is handed.
      const held = heldBy(sample, trial);
      attempt(given);
      attempt(sample);
      const changed =
        firstDifference(given, Float64Array.from(values), 'data') ??
        firstDifference(held, heldBy(createSample(values), trial), 'sample');
      expect(
        !changed,
        `It wrote to ${String(changed)}. Copy the array first, or leave out readsOnly.`,
      );
    }),
    checkResult('gives the same result every time', (result, values) => {
      const difference = firstDifference(result, attempt(values), 'result');
      expect(!difference, `A second run differs in ${String(difference)}.`);
    }),
    checkResult('can be repeated from the options in its result', (result, values) => {
      // A nested estimator comes back as a name, which only a registry can look up.
      // A caller's own function or object comes back as a label.
      const options = Object.entries(result.options).filter(([name]) => {
        const { type } = estimator.options[name];
        const isCustom = type === 'choice' && typeof (estimator.preset[name] ?? '') !== 'string';
        return type !== 'estimator' && !isCustom;
      });
      const again = attempt(createSample(values), Object.fromEntries(options));
      expectResponse(trial, [result, again], spreadOf(values));
    }),
  ];
}

export function expectPlain(result: Result): void {
  const difference = firstDifference(result, parse(serialize(result)), 'result');
  expect(!difference, `${String(difference)} is NaN, or is not plain data, so JSON changes it.`);
}

function expectSomeAnswer({ attempt, draw, n }: Trial): void {
  let cause = '';
  for (let seed = 1; seed <= SAMPLES_FOR_AN_ANSWER; seed++) {
    const outcome = attempt(draw(n, seed));
    if (!isRefusal(outcome)) return;
    cause = outcome.message;
  }
  throw new Error(`Every sample was refused: give the kit a law, n or options that suit. ${cause}`);
}

/** Every array that a sample keeps for the next call. */
function heldBy(sample: Sample, { options }: Trial) {
  const tails = (['upper', 'lower', 'absolute'] as const).map((side) => {
    const tail = sample.tail({ tail: side, center: options.center as number | undefined });
    const logSpacings = tail.positiveCount > 1 ? tail.logSpacings(tail.positiveCount - 1) : [];
    return [side, { largest: tail.largest(tail.size), logSpacings }] as const;
  });
  return { values: sample.values, sorted: sample.sorted(), ...Object.fromEntries(tails) };
}
