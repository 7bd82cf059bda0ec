import { expect, test } from 'vitest';
import { fileWriter, run, runJson } from './run.js';

const write = fileWriter();
const hill = (file, ...flags) => runJson('estimate', 'hill', file, ...flags);

test('flags and limits censor, a deductible truncates, and an empty one costs no row', async () => {
  const rows = ['1,no,1,', '2,N,,Inf', '4,false,1,9', '8,Yes,1,8', '16,0,4,'];
  const file = write('claims.csv', ['paid,open,deductible,limit', ...rows]);
  const common = ['--column', 'paid', '--truncated-at', 'deductible', '--k', '3'];
  for (const flag of ['--censored=open', '--censored-at=limit']) {
    const { estimates, source } = await hill(file, ...common, flag);
    expect(estimates.gamma.value).toBeCloseTo((5 * Math.LN2) / 2, 13);
    expect(source.observed).toEqual({ values: 5, censored: 1, truncated: 4, binned: 0 });
  }
});

test('a table of counts gives the answer of its values, in each group too', async () => {
  const table = [1, 2, 3, 4, 5, 6, 7, 8].map((value) => [value, Math.ceil(300 / value ** 3)]);
  const counted = write('counted.csv', ['size,times,site', ...table.map((row) => `${row},a`)]);
  const listed = write(
    'listed.txt',
    table.flatMap(([value, count]) => Array(count).fill(value)),
  );
  const { estimates } = await hill(listed);
  expect((await hill(counted, '--counts', 'times')).estimates).toEqual(estimates);
  const { groups } = await hill(counted, '--counts', 'times', '--by', 'site');
  expect(groups[0].result.estimates).toEqual(estimates);
});

test('bins may end with an open one', async () => {
  const file = write('bins.csv', ['from,to,n', '1,2,48', '2,4,12', '4,8,3', '8,,1']);
  const { estimates } = await hill(file, '--counts', 'n', '--bin-upper', 'to');
  expect(estimates.gamma.value).toBeCloseTo(0.5, 12);
});

test.each([
  ['hill', '--censored=open', /yes or no.*"maybe".*line 3/],
  ['hill', '--counts=times', /whole numbers from 0, not -1.*line 2, line 4/],
  ['hill', '--truncated-at=4', /value 3 lies below its truncation point 4.*line 4/],
  ['hill', '--censored-at=9 --transform=log-returns', /cannot be combined with --transform/],
  ['hill', '--censored-at=9 --stream', /cannot be combined with --stream/],
  ['moment', '--censored-at=9', /cannot allow for censored values. These can: .*gpd/],
])('%s %s is refused', async (name, flags, message) => {
  const file = write('bad.csv', ['x,open,times', '5,no,-1', '9,maybe,2', '3,no,0.5', '7,no,1']);
  const { code, stderr } = await run('estimate', name, file, '--column=x', ...flags.split(' '));
  expect(code).not.toBe(0);
  expect(stderr).toMatch(message);
});
