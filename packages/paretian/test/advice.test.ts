import { Command } from 'commander';
import { expect, test } from 'vitest';
import { inFlags } from '../src/cli/advice.js';
import { addFlags } from '../src/cli/flags.js';
import { isEstimator, ParetianError, registry } from '../src/index.js';
import { fileWriter, losses, returns, run } from './cli/run.js';

const write = fileWriter();
const AWKWARD = [
  losses.slice(0, 12),
  losses.slice(0, 60).map(Math.round),
  losses.slice(0, 40).map((loss) => -loss),
  returns.slice(0, 40),
  [...Array(40).fill(5), 1, 2, 3],
];

/** An estimator's options, and those of the estimators that it runs by default. */
const optionsOf = ({ options }) =>
  Object.entries(options).flatMap(([name, declaration]) => {
    const inner = declaration.type === 'k' ? declaration.default(40) : declaration.default;
    return [[name, declaration], ...(isEstimator(inner) ? optionsOf(inner) : [])];
  });

function adviceOf(estimator, data) {
  try {
    return estimator.estimate(data).warnings.flatMap(({ advice = [] }) => advice);
  } catch (error) {
    if (!(error instanceof ParetianError)) throw error;
    return error.advice;
  }
}

test('no advice names an option, or a choice, that its estimator does not declare', () => {
  const given = registry.list().flatMap(({ name }) => {
    const estimator = registry.get(name);
    const declared = optionsOf(estimator);
    return AWKWARD.flatMap((data) => adviceOf(estimator, data)).map(({ option, value }) => ({
      advice: `${name}: ${option}`,
      isDeclared: declared.some(
        ([key, { choices }]) => key === option && (!value || !choices || choices.includes(value)),
      ),
    }));
  });
  expect(given.length).toBeGreaterThan(100);
  const strays = given.filter(({ isDeclared }) => !isDeclared).map(({ advice }) => advice);
  expect([...new Set(strays)]).toEqual([]);
}, 60_000);

test.each([
  [{ option: 'kMin', text: 'Raise kMin.' }, ' Raise --k-min.'],
  [{ option: 'kMin', value: 3, text: 'Pass kMin 3.' }, ' Pass --k-min 3.'],
  [{ option: 'model', value: 'gpd', text: "Try the model 'gpd'." }, ' Try --model gpd.'],
  [{ option: 'model', value: 'gpd', text: 'Fit a tail.' }, ' Fit a tail (--model gpd).'],
  [{ option: 'tied', value: false, text: 'Free it.' }, ' Free it (--no-tied).'],
  [{ option: 'theta', text: 'Lower theta.' }, ' Lower --rule-theta.'],
  [{ option: 'absent', text: 'Try absent.' }, ''],
])('the command words %j in its flags', (advice, expected) => {
  const command = new Command();
  const text = { type: 'text', help: '' };
  const options = { kMin: text, model: text, tied: { type: 'boolean', help: '' }, theta: text };
  addFlags(command, 'Options:', { name: 'rule', options }, ['--theta']);
  const error = new ParetianError('invalid-data', 'The model "kMin" failed.', { advice: [advice] });
  expect(inFlags(error, command)).toBe(`The model "kMin" failed.${expected}`);
});

test('advice on reading a file names flags', async () => {
  const file = write('bad.csv', ['loss', ...losses, 'oops', 3]);
  expect((await run('estimate', 'hill', file)).stderr).toContain('Pass --skip-invalid to leave');
});
