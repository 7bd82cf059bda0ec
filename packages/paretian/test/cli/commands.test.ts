import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze, hill, logReturns, registry, reissThomas, serialize } from '../../src/index.js';
import { fileWriter, fixture, losses, prices, returns, run, runJson } from './run.js';

const write = fileWriter();
const lossFile = write('losses.csv', ['loss', ...losses]);
const returnFile = write('returns.csv', ['return', ...returns]);
const sizeFile = write('sizes.csv', ['size', ...returns.map(Math.abs)]);
const countFile = write('counts.csv', [
  'count',
  ...returns.map((_, i) => Math.ceil(300 / (i + 1))),
]);
const pairFile = write('pair.csv', [
  'a,b',
  ...returns.map((x, i) => `${x},${x + returns.at(i - 7)}`),
]);
const priceFile = write('prices.csv', ['volume,close', ...prices.map((x, i) => `${i % 7},${x}`)]);
const ofPrices = (transform) => [priceFile, '--column', 'close', '--transform', transform];
const asPrinted = (value) => `${serialize(value, { indent: 2 })}\n`;

describe('analyze', () => {
  test('prints the tails, the risk and the stable law, and says what it read', async () => {
    const { code, stdout, stderr } = await run('analyze', ...ofPrices('log-returns'));
    expect(code).toBe(0);
    expect(stdout).toMatch(/^Log returns of "close" in prices\.csv: 300 values\n/);
    expect(stdout).toMatch(/tail.*Risk at 99%, lower tail.*Value at risk.*stable law/s);
    expect(stdout.match(/^ +(Value at risk|Expected shortfall) +0\.\d+ \(/gm)).toHaveLength(2);
    expect(stderr).toBe(
      'Read "close" in prices.csv: 301 rows used, 0 rows skipped; transform: log-returns.\n',
    );
  });

  test('with --json prints exactly what the library returns, and the source', async () => {
    const flags = ['--probability', '0.95', '--parameterization=S0', '--json'];
    const { stdout } = await run('analyze', ...ofPrices('log-returns'), ...flags);
    const options = { tail: 'lower', probability: 0.95, parameterization: 'S0' };
    const source = {
      file: 'prices.csv',
      column: 'close',
      rowsUsed: 301,
      rowsSkipped: 0,
      transform: 'log-returns',
      options: { column: 'close', transform: 'log-returns' },
      warnings: [],
    };
    expect(stdout).toBe(asPrinted({ ...analyze(logReturns(prices), options), source }));
  });

  test('keeps a tail that the user names', async () => {
    const { options } = await runJson('analyze', ...ofPrices('log-returns'), '--tail', 'upper');
    expect(options.tail).toBe('upper');
  });
});

describe('estimate', () => {
  test("gives Hill's index of Pareto quantiles, known in closed form", async () => {
    const { estimates } = await runJson('estimate', 'hill', lossFile, '--k', '3');
    expect(estimates.gamma.value / (Math.log(4 ** 3 / 6) / 6)).toBeCloseTo(1, 14);
  });

  // These need an option, or by default have no answer on many samples, this one included.
  const flagsOf = {
    'mittnik-rachev': ['--tied'],
    'peng-qi': ['--tied'],
    'record-scale': ['--k', '20'],
    'layer-premium': ['--retention', '0.05'],
    'exceedance-probability': ['--loss', '0.05'],
  };

  test.each(registry.list().map(({ name }) => name))('runs %s', async (name) => {
    // A law of positive values cannot be fitted to returns.
    const usual = registry.get(name).kind === 'fit' ? sizeFile : returnFile;
    const file = { 'discrete-power-law': countFile, 'tail-dependence': pairFile }[name] ?? usual;
    const { code, stdout } = await run('estimate', name, file, ...(flagsOf[name] ?? []));
    expect(code).toBe(0);
    expect(stdout).toMatch(new RegExp(`^${name}: .*Estimate.*300 values`, 's'));
    expect(stdout).not.toMatch(/NaN|undefined|\[object|.{81}/);
  });

  test.each([
    ['20', 20],
    ['reiss-thomas', reissThomas],
    ['{"name":"reiss-thomas","options":{"theta":0.1}}', reissThomas.with({ theta: 0.1 })],
  ])('takes --k %s', async (text, k) => {
    const { stdout } = await run('estimate', 'hill', lossFile, '--k', text, '--json');
    const read = { file: 'losses.csv', column: 'loss', rowsUsed: 200, rowsSkipped: 0 };
    const source = { ...read, transform: 'none', options: {}, warnings: [] };
    expect(stdout).toBe(asPrinted({ ...hill.estimate(losses, { k }), source }));
  });

  test('takes flags in kebab case, before the name too', async () => {
    const flags = ['--k-min', '9', '--skip-invalid', '--estimator', 'hill'];
    const { options } = await runJson('estimate', ...flags, 'reiss-thomas', lossFile);
    expect(options).toMatchObject({ kMin: 9, estimator: { name: 'hill' } });
  });

  test('passes any number on exactly, a negative one too', async () => {
    await fc.assert(
      fc.asyncProperty(fc.double({ min: -1e6, max: -1e-300, noNaN: true }), async (center) => {
        const { options } = await runJson('estimate', 'hill', lossFile, '--center', `${center}`);
        expect(options.center).toBe(center);
      }),
      { numRuns: 25 },
    );
  });

  test.each([
    ['value-at-risk', 'log-returns', 'lower'],
    ['expected-shortfall', 'simple-returns', 'lower'],
    ['value-at-risk', 'differences', 'upper'],
    ['hill', 'log-returns', 'upper'],
  ])('%s of %s looks at the %s tail', async (name, transform, tail) => {
    expect((await runJson('estimate', name, ...ofPrices(transform))).options.tail).toBe(tail);
  });
});

describe('notes', () => {
  const notes = async (...argv) => (await run('estimate', 'value-at-risk', ...argv)).stderr;

  test('count the rows that were skipped', async () => {
    const file = write('gaps.csv', ['loss', 'NA', ...losses]);
    expect(await notes(file)).toContain('200 rows used, 1 row skipped; transform: none.');
  });

  test('suggest returns for prices', async () => {
    expect(await notes(priceFile, '--column', 'close')).toContain('add --transform log-returns');
    expect(await notes(returnFile)).not.toContain('--transform');
  });

  test('say which side is taken for the losses where it could be either', async () => {
    expect(await notes(returnFile)).toContain('add --tail lower');
    expect(await notes(returnFile, '--tail', 'upper')).not.toContain('Hint');
    expect(await notes(write('claims.csv', ['claim', 3, 90, 1, 12]))).not.toContain('Hint');
  });

  test("and results show a column's name as plain text", async () => {
    const { stdout, stderr } = await run(
      'estimate',
      'hill',
      write('e.csv', ['a\x1b[1mb', ...losses]),
    );
    expect(stdout + stderr).toMatch(/^[ -~\n]*$/);
    expect(stdout).toContain('[1mb');
  });
});

describe('list', () => {
  test('shows every estimator with its flags', async () => {
    const { stdout } = await run('list');
    for (const { name } of registry.list()) expect(stdout).toContain(`\n  ${name} `);
    expect(stdout).toContain('--k --tail --center --confidence');
  });

  test('shows one estimator in full', async () => {
    const { stdout } = await run('list', 'reiss-thomas');
    expect(stdout.replace(/\s+/g, ' ')).toMatch(/Source: Reiss.*--theta <number>.*default: 0\.3/);
  });

  test('gives declarations as JSON, of one kind', async () => {
    const listed = await runJson('list', '--kind', 'k-selection');
    expect(new Set(listed.map(({ kind }) => kind))).toEqual(new Set(['k-selection']));
    const { options } = listed.find(({ name }) => name === 'reiss-thomas');
    expect(options).toMatchObject({ theta: { default: 0.3 }, estimator: { default: 'hill' } });
  });
});

describe('plugins', () => {
  const range = ['--plugin', fixture('scaled-range.mjs')];
  const rules = ['--plugin', fixture('rules.mjs')];
  const small = write('small.csv', ['x', 1, 9, 4]);

  test('get flags from their declarations', async () => {
    const flags = ['--scale-by', '-3', '--no-halve', '--column', 'x', '--scaled-range-column', 'y'];
    const result = await runJson('estimate', 'scaled-range', small, ...flags, ...range);
    expect(result.estimates.range.value).toBe(-24);
    expect(result.options.column).toBe('y');
  });

  test('can be several, anywhere on the line, and serve as a rule', async () => {
    const result = await runJson(...range, 'estimate', 'hill', ...rules, lossFile, '--k', 'eight');
    expect(result.k).toBe(8);
  });

  test('are listed, and do not outlast the run', async () => {
    expect((await run('list', ...range)).stdout).toMatch(/spread:\n {2}scaled-range/);
    expect(registry.has('scaled-range')).toBe(false);
  });

  test('that throw show a stack trace only with --debug', async () => {
    const argv = ['estimate', 'scaled-range', small, '--fail', ...range];
    const { code, stderr } = await run(...argv);
    expect(code).toBe(1);
    expect(stderr).toMatch(/TypeError: a slip.*--debug[^\n]*\n$/);
    expect((await run(...argv, '--debug')).stderr).toMatch(/\n +at .*scaled-range\.mjs/);
  });
});
