import { expect, test } from 'vitest';
import {
  defineEstimator,
  ParetianError,
  parse,
  resolveOptions,
  serialize,
  sharedOptions,
  withAdvice,
} from '../src/index.js';

const advice = [{ option: 'seed', value: 2, text: 'Try seed 2.' }];

test('an error says what to do, and keeps its finding apart', () => {
  expect(new ParetianError('no-convergence', 'It failed.', { advice })).toMatchObject({
    message: 'It failed. Try seed 2.',
    finding: 'It failed.',
    advice,
  });
});

test('a wrong option is the subject of its error', () => {
  const subject = { option: 'seed', owner: 'mine', text: 'Option "seed" of mine' };
  expect(() => resolveOptions('mine', { seed: sharedOptions.seed }, { seed: 0.5 })).toThrow(
    expect.objectContaining({ subject, message: expect.stringContaining(subject.text) }),
  );
});

test('the advice of a warning joins its message once, and survives JSON', () => {
  const warning = { code: 'odd', message: 'It is odd.', advice };
  const estimator = defineEstimator({
    name: 'odd',
    kind: 'tail-index',
    summary: 'Always warns.',
    needs: 'sample',
    options: { seed: sharedOptions.seed },
    quantities: { gamma: { help: 'The index.', unit: 0 } },
    estimate: () => ({
      estimates: { gamma: { value: 1 } },
      warnings: [warning, withAdvice(warning, advice)],
    }),
  });
  const { warnings } = estimator.estimate([1, 2, 3]);
  expect(parse(serialize(warnings))).toEqual([
    { code: 'odd', message: 'It is odd. Try seed 2.', finding: 'It is odd.', advice },
  ]);
  expect(withAdvice(warnings[0], [])).toStrictEqual({ code: 'odd', message: 'It is odd.' });
});
