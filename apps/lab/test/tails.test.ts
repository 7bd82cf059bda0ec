import { expect, test } from 'vitest';
import { isMet, tailSuites } from '../src/answers/tails.js';

const [verdicts, indices] = tailSuites.map(({ cells }) => cells());

test.each(['latencies, 2% delayed', 'lognormal 2', 'Pareto 1.5'])('the verdict on %s', (law) => {
  const measures = verdicts.find(({ label }) => label === law)?.measure(4);
  expect(measures?.filter((measure) => !isMet(measure))).toEqual([]);
});

test('the default index covers on a tail that nears a power law slowly', () => {
  const cell = indices.find(({ label, n }) => label === 'GPD 0.3' && n === 20_000);
  expect(cell?.measure(100).filter((measure) => !isMet(measure))).toEqual([]);
});
