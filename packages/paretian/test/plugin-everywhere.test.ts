// The manual's plugin, in every command. Expected values are closed forms, or computed here.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { conformanceChecks, lawConformanceChecks } from '@paretian/core/testing';
import { expect, test } from 'vitest';
import momentRatio, { laws } from '../../../docs/examples/my-methods.mjs';
import { fileWriter, run, runJson } from './cli/run.js';

const inDocs = (path) => fileURLToPath(new URL(`../../../docs/${path}`, import.meta.url));
const plugin = ['--plugin', inDocs('examples/my-methods.mjs')];
const json = (...argv) => runJson(...argv, ...plugin);
const write = fileWriter();

/** The quantiles of a log-logistic law of index 3 and median 2, in a mixed order. */
const quantile = (p) => 2 * Math.cbrt(p / (1 - p));
const claims = Array.from({ length: 400 }, (_, i) => quantile((((i * 151) % 400) + 0.5) / 400));
const file = write('claims.csv', claims);

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function extremes(values, k) {
  const descending = values.toSorted((a, b) => b - a);
  return { largest: descending.slice(0, k), threshold: descending[k] };
}

function gammaAt(k) {
  const { largest, threshold } = extremes(claims, k);
  const logs = largest.map((x) => Math.log(x / threshold));
  return mean(logs.map((x) => x * x)) / (2 * mean(logs));
}

function exponentialRisk(values, k) {
  const { largest, threshold } = extremes(values, k);
  return threshold + (mean(largest) - threshold) * Math.log(k / values.length / 0.01);
}

const checks = [
  ...conformanceChecks(momentRatio, { runs: 2 }),
  ...lawConformanceChecks(laws[0], { runs: 2 }),
];
for (const { name, run } of checks) test(name, run);

test.each(['my-methods.mjs', 'my-study.json'])('the manual shows %s as it is', (name) => {
  const text = (path) => readFileSync(inDocs(path), 'utf8');
  expect(text('plugins.md')).toContain(text(`examples/${name}`));
});

test('list shows all three, and its JSON keeps to one kind', async () => {
  const { stdout } = await run('list', ...plugin);
  expect(stdout).toMatch(
    /moment-ratio[^]*\nlaw:[^]*log-logistic [^]*\nloss-model:[^]*exponential-/,
  );
  const names = async (...flags) => (await json('list', ...flags)).map(({ name }) => name);
  expect((await names()).slice(-2)).toEqual(['moment-ratio', 'log-logistic-mle']);
  expect((await names('--kind', 'loss-model')).at(-1)).toBe('exponential-tail');
  expect((await json('list', 'log-logistic')).parameters.alpha.above).toBe(0);
  expect((await json('list', 'gpd')).kind).toBe('tail-index');
  expect((await json('list', 'gpd', '--kind', 'loss-model')).kind).toBe('loss-model');
});

test('estimate runs the estimator, the fit, the model, and the family as a model', async () => {
  const estimates = async (name, ...flags) =>
    (await json('estimate', name, file, ...flags)).estimates;
  expect((await estimates('moment-ratio', '--k', '40')).gamma.value).toBeCloseTo(gammaAt(40), 12);

  const { alpha, scale } = await estimates('log-logistic-mle');
  expect(alpha.value).toBeCloseTo(3, 1);
  expect(scale.value).toBeCloseTo(2, 4);

  const spliced = await estimates('value-at-risk', '--model', 'exponential-tail', '--k', '40');
  expect(spliced.risk.value / exponentialRisk(claims, 40)).toBeCloseTo(1, 8);
  const whole = await estimates('value-at-risk', '--model', 'log-logistic');
  expect(whole.risk.value / (scale.value * 99 ** (1 / alpha.value))).toBeCloseTo(1, 6);
  for (const { risk } of [spliced, whole]) expect(risk.interval.upper).toBeGreaterThan(risk.value);

  const { stderr } = await run(
    'estimate',
    'value-at-risk',
    file,
    '--model',
    'log-logistc',
    ...plugin,
  );
  expect(stderr).toMatch(/Did you mean "log-logistic"/);
});

test('dist and sample know the family', async () => {
  const law = ['--alpha', '3', '--scale', '2', ...plugin];
  expect(Number((await run('dist', 'log-logistic', 'sf', '4', ...law)).stdout)).toBeCloseTo(
    1 / 9,
    14,
  );
  const { stdout } = await run('sample', 'log-logistic', '-n', '4000', '--seed', '1', ...law);
  const draws = stdout.trim().split('\n').map(Number);
  expect(Math.abs(mean(draws.map((x) => Number(x > 4))) - 1 / 9)).toBeLessThan(0.02);
});

test('analyze takes all three, and its HTML report shows them', async () => {
  const report = write('report.html', []);
  const models = 'exponential-tail,log-logistic';
  const flags = ['--tail-index', 'moment-ratio', '--models', models, '--extra', 'log-logistic-mle'];
  const analysis = await json('analyze', file, ...flags, '--k', '40', '--html', report);
  const { valueAtRisk } = analysis.risk;
  const valueUnder = (model) => valueAtRisk[model].estimates.risk.value;
  expect(analysis.tails.upper.estimates.gamma.value).toBeCloseTo(gammaAt(40), 12);
  expect(valueUnder('exponential-tail') / exponentialRisk(claims, 40)).toBeCloseTo(1, 8);
  expect(valueUnder('log-logistic') / quantile(0.99)).toBeCloseTo(1, 1);
  expect(analysis.extra['log-logistic-mle'].estimates.scale.value).toBeCloseTo(2, 4);
  const html = readFileSync(report, 'utf8');
  for (const name of ['moment-ratio', 'exponential-tail', 'log-logistic fit', 'log-logistic-mle']) {
    expect(new RegExp(`>[^<>]{0,60}${name}[^<>]{0,60}<`, 'i').test(html), name).toBe(true);
  }
});

test('backtest forecasts with the model', async () => {
  const flags = ['--model', 'exponential-tail', '--k', '30', '--window', '300'];
  const result = await json('backtest', file, ...flags);
  const forecasts = claims.slice(300).map((_, i) => exponentialRisk(claims.slice(i, i + 300), 30));
  expect(result.meanForecast / mean(forecasts)).toBeCloseTo(1, 8);
});

test('a study on workers has them all, with their true values', async () => {
  const study = inDocs('examples/my-study.json');
  const { rows } = await runJson('study', study, '--workers', '2', '--no-checkpoint');
  const row = (start, quantity) =>
    rows.find((each) => each.estimator.startsWith(start) && each.quantity === quantity);
  expect(rows.map(({ noAnswer }) => noAnswer.value)).toEqual(rows.map(() => 0));
  expect(row('moment-ratio', 'gamma').truth).toBeCloseTo(1 / 3, 14);
  expect(row('value-at-risk', 'risk').truth).toBeCloseTo(Math.cbrt(99), 10);
  expect(Math.abs(row('log-logistic-mle', 'alpha').bias.value)).toBeLessThan(0.08);
});
