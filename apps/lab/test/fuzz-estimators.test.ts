import { expect, test } from 'vitest';
import { caseOf, runCase, TARGETS } from '../src/fuzz-estimators/cases.js';
import { faultIn } from '../src/fuzz-estimators/faults.js';

test('each kind of fault is found, and a gap in a curve is none', () => {
  expect(faultIn({ details: { share: NaN } })).toBe('NaN at .details.share');
  expect(faultIn({ message: 'It is NaN.' })).toMatch(/NaN in .message/);
  expect(faultIn({ interval: { lower: 2, upper: 1, confidence: 0.9 } })).toMatch(/reversed/);
  expect(faultIn({ fit: () => 1 })).toMatch(/does not survive/);
  expect(faultIn({ upper: Infinity, curve: Float64Array.of(1, NaN) })).toBeUndefined();
});

test.each(['hill', 'berred', 'cheng-peng', 'extended-pareto'])('%s has no fault', (target) => {
  const outcomes = Array.from({ length: 100 }, (_, turn) =>
    runCase(caseOf(1, turn * TARGETS.length + TARGETS.indexOf(target))),
  );
  expect(outcomes.filter(({ verdict }) => verdict === 'fault')).toEqual([]);
  expect(outcomes.filter(({ verdict }) => verdict === 'answered').length).toBeGreaterThan(10);
});

test('a seed and an index give the same case again', () => {
  expect(caseOf(7, 12)).toEqual(caseOf(7, 12));
  expect(caseOf(7, 12)).not.toEqual(caseOf(8, 12));
});
