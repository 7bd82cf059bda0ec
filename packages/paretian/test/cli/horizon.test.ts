import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { analyze, normal, stable } from '../../src/index.js';
import { fileWriter, run, runJson } from './run.js';

const write = fileWriter();
let variance = 1;
const returns = Array.from(normal().sample(1200, { seed: 2 }), (z) => {
  const shock = Math.sqrt(variance) * z;
  variance = 0.03 + (shock < 0 ? 0.25 : 0.02) * shock ** 2 + 0.83 * variance;
  return shock;
});
const file = write('returns.csv', [
  'return,desk',
  ...returns.map((x, t) => `${x},${t < 600 ? 'a' : 'b'}`),
]);
const DATA = [file, '--column', 'return', '--tail', 'lower'];
const SUM = ['--horizon', '10', '--paths', '10000'];
const LEAN = { tail: 'lower', models: ['empirical', 'gpd'], laws: [] };
const prose = (text) => text.replace(/\s+/g, ' ');

describe('several probabilities', () => {
  it('give in one analysis what separate ones give', () => {
    const at = (probability) => analyze(returns, { ...LEAN, filter: 'garch', probability });
    const [{ furtherProbabilities, options, ...both }, first, second] = [
      [0.99, 0.975],
      0.99,
      0.975,
    ].map(at);
    expect({ ...both, options: first.options }).toEqual(first);
    expect(options).toEqual({ ...first.options, furtherProbabilities: [0.975] });
    const { valueAtRisk, expectedShortfall } = second.recommended;
    expect(furtherProbabilities[0].recommended).toEqual({ valueAtRisk, expectedShortfall });
    expect(furtherProbabilities[0].conditionalRisk).toEqual(second.conditionalRisk);
  });

  it('give the order statistics in one estimate, and columns of a table of groups', async () => {
    const words = ['estimate', 'value-at-risk', ...DATA, '--probability', '0.99,0.95'];
    const { estimates, furtherProbabilities } = await runJson(...words);
    const sorted = returns.toSorted((a, b) => a - b);
    expect(estimates.risk.value).toBe(-sorted[12]);
    expect(furtherProbabilities[0].result.estimates.risk.value).toBe(-sorted[60]);
    expect((await run(...words, '--by', 'desk')).stdout).toMatch(/risk at 99%[^]*risk at 95%/);
  });

  it('are each checked', async () => {
    for (const command of [['analyze'], ['estimate', 'value-at-risk']]) {
      const { code, stderr } = await run(...command, ...DATA, '--probability', '0.99,97.5');
      expect([code, stderr]).toEqual([2, expect.stringMatching(/--probability must be.*not 97.5/)]);
    }
  });
});

describe('a horizon', () => {
  it('is named beside every figure of the text and of the page', async () => {
    const page = write('report.html', []).replace('report', 'page');
    const flags = [
      '--variance',
      'gjr',
      '--probability',
      '0.99,0.975',
      '--models',
      'gpd',
      '--laws',
      'normal',
    ];
    const { stdout } = await run('analyze', ...DATA, ...SUM, ...flags, '--html', page);
    for (const text of [stdout, readFileSync(page, 'utf8')]) {
      expect(text).toMatch(
        /1 step at 97.5%[^]*10 steps at 99%[^]*1 step × √10[^]*Monte Carlo error/,
      );
      expect(text).toContain('GJR');
      expect(prose(text).split('simple returns are not compounded')).toHaveLength(2);
    }
  });

  it('is refused on clustered values without a filter', async () => {
    const { stderr } = await run('estimate', 'expected-shortfall', ...DATA, ...SUM);
    expect(stderr).toContain('use --filter garch');
    const { horizon, omitted } = analyze(returns, { ...LEAN, horizon: 10 });
    expect(horizon).toBeUndefined();
    expect(omitted.at(-1)).toMatchObject({ part: 'horizon', advice: [{ option: 'filter' }] });
  });

  it('takes the exact law where the stable model is supported, and repeats from its options', () => {
    const steps = stable({ alpha: 1.6 }).sample(1500, { seed: 1 });
    const analysis = analyze(steps, {
      models: ['stable'],
      laws: [],
      horizon: 4,
      probability: [0.99, 0.95],
    });
    const { method, figures } = analysis.horizon;
    expect(method).toBe('stable-sum');
    expect(figures[0].valueAtRisk.squareRootOfTime).toBe(
      2 * analysis.recommended.valueAtRisk.value,
    );
    expect(analyze(steps, analysis.options).horizon).toEqual(analysis.horizon);
  });
});

it('an estimate says which variance was chosen and why, and what describes the residuals', async () => {
  const { stdout } = await run('estimate', 'hill', ...DATA, '--variance', 'auto');
  expect(prose(stdout)).toMatch(/GJR was chosen because.*describe its standardised residuals/);
});
