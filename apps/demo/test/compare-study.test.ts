import { planStudy, registry, runStudy } from 'paretian';
import { expect, test } from 'vitest';
import { studyOf } from '../src/compare/design.js';
import { followStudy } from '../src/compare/follow-study.js';
import { laws } from '../src/compare/laws.js';
import { standingOf } from '../src/compare/standings.js';
import { PRESETS } from '../src/compare/presets.js';

const design = { ...PRESETS[0].design, estimators: '[{"name":"hill"}]', replications: '20' };

test('each report is the study of the replications done so far', async () => {
  const study = studyOf(design, [{ name: 'moment' }]);
  const snapshots = [];
  await followStudy(study, registry, (snapshot) => snapshots.push(snapshot));
  expect([snapshots[0].done, snapshots.at(-1).done]).toEqual([1, 20]);
  for (const { done, rows } of snapshots) {
    const expected = await runStudy({ ...study, replications: done }, { registry });
    expect(rows).toMatchObject(expected.rows);
  }
  const kept = await runStudy({ ...study, keepEstimates: true }, { registry });
  const sorted = kept.rows[0].estimates.values.toSorted();
  expect(snapshots.at(-1).rows[0].spread).toEqual([0, 4, 14, 18].map((i) => sorted[i]));
});

test.each([...laws.value.keys()])('the library takes the starting values of %s', (law) => {
  expect(planStudy(studyOf({ ...design, law }, []), { registry }).total).toBe(20);
});

test('an estimator that is listed twice with the same options runs once', () => {
  const twins = [
    { name: 'hill', options: { k: 9, tail: 'lower' } },
    { name: 'hill', options: { tail: 'lower', k: 9 } },
    { name: 'hill' },
  ];
  expect(studyOf(design, twins).estimators).toEqual([{ name: 'hill' }, twins[0]]);
});

test.each([
  [{ estimators: '[{"name":"hi' }, /estimators in this link cannot be read/],
  [{ estimators: '[null]' }, /estimators in this link cannot be read/],
  [{ estimators: '[]' }, /at least one estimator/],
  [{ parameters: '[1]' }, /parameters in this link cannot be read/],
  [{ n: 'many' }, /"n".*whole number from 2 to 1000000, not "many"/],
  [{ replications: '0' }, /"replications".*not 0/],
  [{ seed: '' }, /"seed"/],
])('refuses %o', (bad, message) => {
  expect(() => studyOf({ ...design, ...bad }, [])).toThrow(message);
});

test('only rows of one truth compete, and a gap within the error is no defeat', () => {
  const row = (truth, value) => ({ truth, medianErrorOfAll: { value, standardError: 0.1 } });
  // Two standard errors of a difference are 0.283.
  const rows = [row(2, 1), row(2, 1.28), row(2, 1.29), row(2, Infinity), row(3, 0.1)];
  const standings = rows.map((one) => standingOf(one, rows));
  expect(standings).toEqual(['best', 'close', undefined, undefined, undefined]);
});
