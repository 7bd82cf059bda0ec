import fc from 'fast-check';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { fileWriter, losses, returns, run } from './run.js';

const write = fileWriter();
const files = {
  LOSSES: write('losses.csv', ['loss', ...losses]),
  RETURNS: write('returns.csv', ['return', ...returns]),
  EMPTY: write('empty.csv', []),
  SHORT: write('short.csv', ['x', 1, 2, 3]),
  CONSTANT: write('constant.csv', ['x', ...Array(50).fill(3)]),
  NAN: write('nan.csv', ['x', ...Array(50).fill('NaN')]),
  TEXT: write('text.csv', ['x', ...losses, 'many']),
  NO_EXPORT: write('no-export.mjs', ['export const x = 1;']),
  NAMELESS: write('nameless.mjs', ['export default {};']),
};
const runLine = (line) => run(...line.split(' ').map((word) => files[word] ?? word));

test.each([
  ['analyse LOSSES', 2, /Did you mean analyze\?/],
  ['LOSSES', 2, /paretian analyze .*losses\.csv/],
  ['analyze LOSSES --model gpd', 2, /list them with --models.*estimate value-at-risk/],
  ['analyze LOSSES --keep 50', 2, /hill FILE --stream --keep N/],
  ['analyze', 2, /Missing required argument 'file'/],
  ['analyze LOSSES LOSSES', 2, /Too many arguments/],
  ['analyze missing.csv', 2, /no such file/],
  ['analyze LOSSES --colum loss', 2, /Did you mean --column\?/],
  ['analyze LOSSES --column los', 2, /Did you mean "loss"\?/],
  ['analyze LOSSES --transform logreturns', 2, /Did you mean "log-returns"\?/],
  ['analyze missing.csv --probability 99', 2, /below 1, not 99/],
  ['estimate hil LOSSES', 2, /Did you mean "hill"\?/],
  ['estimate LOSSES', 2, /Name the estimator first/],
  ['estimate hill LOSSES --k reis', 2, /named "reis".*paretian list/],
  ['estimate reiss-thomas LOSSES --estimator {"name":"mine"}', 2, /named "mine".*paretian list/],
  ['estimate hill LOSSES --confidense 0.9', 2, /Did you mean --confidence\?/],
  ['estimate hill LOSSES --k 12abc', 2, /--k must be a count.*not '12abc'/],
  ['estimate hill LOSSES --k 2.5', 2, /whole number/],
  ['estimate hill LOSSES --k 200', 2, /from 1 to 199/],
  ['estimate hill LOSSES --k {"name":"reiss-thomas","theta":0}', 2, /or JSON such as/],
  ['estimate hill LOSSES --k {name}', 2, /or JSON such as/],
  ['list --kind tail-indx', 2, /Did you mean "tail-index"\?/],
  ['list --plugin missing.mjs', 2, /plugin "missing.mjs".*no such file/],
  ['list --plugin NO_EXPORT', 2, /default export must be an estimator/],
  ['list --plugin NAMELESS', 2, /"name" must be/],
  ['analyze LOSSES --k reis', 2, /named "reis".*paretian list/],
  ['backtest LOSSES --refit-every 0', 2, /: --refit-every must be/],
  [
    'estimate reiss-thomas LOSSES --k-min 500',
    2,
    /from k = 500 to 199.* Set --k-min .* Set --k-max /,
  ],
  ['estimate layer-premium LOSSES', 2, /needs a number for --retention/],
  ['estimate two-sided-deviation LOSSES --r 0.1 --model weissman', 1, /two-sided dev.*larger --r/],
  ['reproduce dumouchl', 2, /Did you mean "dumouchel"\?/],
  ['dist', 2, /Name a function/],
  ['dist pfd 1', 2, /Did you mean "pdf"\?/],
  ['dist studnt pdf 1', 2, /Did you mean "student"\?/],
  ['dist pdf 1', 2, /needs --alpha/],
  ['dist pdf --alpha 1', 2, /needs one or more values/],
  ['dist pdf 1,5 --alpha 1', 2, /plain number/],
  ['dist pdf 1 --alpha 3', 2, /--alpha must be a number above 0 and not above 2, not 3/],
  ['dist quantile 99 --alpha 1', 2, /from 0 to 1, not 99/],
  ['dist normal pdf 1 --beta 1', 2, /has no --beta/],
  ['dist normal mode', 2, /normal law has no function mode. It has pdf/],
  ['dist normal mean 1', 2, /takes no values/],
  ['dist mean --alpha 0.5', 1, /no mean/],
  ['sample 5 --alpha 1', 2, /as -n 5/],
  ['sample normal -n 2.5', 2, /whole number/],
  ['sample normal --out missing/draws.txt', 2, /folder does not exist/],
  ['sample normal --out .', 2, /is a folder/],
  ['analyze EMPTY', 1, /empty/],
  ['analyze SHORT', 1, /at least 20 values/],
  ['analyze CONSTANT', 1, /data that vary/],
  ['analyze NAN', 1, /number/],
  ['analyze TEXT --json', 1, /"many"/],
  ['analyze RETURNS --transform log-returns', 1, /positive prices.*--transform differences/],
])('%s exits with %i and one line that says why', async (line, expectedCode, message) => {
  const { code, stdout, stderr } = await runLine(line);
  expect({ code, stdout }).toEqual({ code: expectedCode, stdout: '' });
  const last = stderr.trimEnd().split('\n').at(-1);
  expect(last).toMatch(/^Error: /);
  expect(last).toMatch(message);
});

test.each(['', ' ', '1 ', '0x10', '1,5', '1e999', 'Infinity', 'NaN', '95%', '1e'])(
  'the number "%s" is refused',
  async (text) => {
    const { code, stderr } = await run('estimate', 'hill', files.LOSSES, '--center', text);
    expect(code).toBe(2);
    expect(stderr).toContain('--center must be a plain number');
  },
);

test('any value of a flag gives a result or a plain error', async () => {
  const flag = fc.constantFrom('--k', '--tail', '--center', '--column', '--skip-lines');
  const text = fc.oneof(fc.string({ unit: 'binary-ascii' }), fc.json(), fc.integer().map(String));
  await fc.assert(
    fc.asyncProperty(flag, text, async (name, value) => {
      const { code, stdout, stderr } = await run(
        'estimate',
        'hill',
        files.LOSSES,
        `${name}=${value}`,
      );
      expect(stdout === '').toBe(code !== 0);
      expect(stderr.replaceAll('\n', '')).not.toMatch(/\p{Control}/u);
      expect(stderr).not.toContain('unexpectedly');
    }),
  );
});

test.each([
  ['--help', /analyze.*estimate.*list/s],
  ['analyze --help', /--probability.*--transform.*--skip-invalid.*--plugin/s],
  ['help analyze', /--probability/],
  ['estimate --help', /paretian list/],
  ['estimate reiss-thomas --help', /Options of reiss-thomas:.*--k-min.*--column/s],
  ['dist --help', /--alpha.*Laws:.*Functions:/s],
  ['sample --help', /--seed.*--out.*Laws:/s],
  ['backtest --help', /--window/],
  ['study --help', /--format/],
  ['reproduce --help', /--full/],
  ['list -h', /--kind/],
])('%s shows flags and examples in 80 columns', async (line, expected) => {
  const { code, stdout } = await runLine(line);
  expect(code).toBe(0);
  expect(stdout).toMatch(expected);
  expect(stdout).toMatch(/Examples?:\n {2}paretian /);
  expect(stdout).not.toMatch(/.{81}/);
});

test('no arguments is a wrong call, answered with the help', async () => {
  expect(await run()).toEqual({ code: 2, stdout: '', stderr: (await run('--help')).stdout });
});

test("--version prints the package's version", async () => {
  expect(await run('--version')).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' });
});
