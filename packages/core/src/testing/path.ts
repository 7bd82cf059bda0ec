import fc from 'fast-check';
import { createSample } from '../inputs/sample.js';
import type { ConformanceCheck } from './check.js';
import { expectClose, isRefusal, spreadOf } from './compare.js';
import type { Trial } from './trial.js';

/** Places along the path, from 0 to 1: the first few k, where slips gather, and anywhere. */
const places = fc.array(fc.integer({ min: 0, max: 1000 }), { minLength: 4, maxLength: 4 });

export function pathChecks(trial: Trial): ConformanceCheck[] {
  const { estimator, attempt, forAll } = trial;
  if (!('k' in estimator.options) || estimator.options.k.type !== 'k') return [];
  const run = () => {
    forAll(places, (values, thousandths) => {
      const sample = createSample(values);
      const usual = attempt(sample);
      if (isRefusal(usual) || usual.k === undefined) return;
      const deepest = estimator.hasFastPath ? estimator.path(sample).k.length : usual.k;
      const ks = thousandths.map((place) => 1 + Math.floor((place / 1000) ** 2 * (deepest - 1)));
      const path = estimator.path(sample, { k: [usual.k, ...ks] });
      path.k.forEach((k, i) => {
        const outcome = attempt(sample, { k });
        for (const [quantity, column] of Object.entries(path.estimates)) {
          const found = Number.isNaN(column[i]) ? undefined : column[i];
          const expected = isRefusal(outcome) ? undefined : outcome.estimates[quantity]?.value;
          const label = `At k = ${k} the path of ${quantity}`;
          expectClose(trial, quantity, spreadOf(values), [label, found, expected]);
        }
      });
    });
  };
  return [{ name: 'has a path equal to its estimates', run }];
}
