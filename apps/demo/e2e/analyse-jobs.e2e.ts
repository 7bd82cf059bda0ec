import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { lognormal } from 'paretian';
import { browserTest, expect, expectNoSidewaysScroll } from '../../../scripts/browser/index.js';
import { downloaded, expectText, run, settled, upload } from './analyse-page.js';

const test = browserTest('demo');
const COMMAND = fileURLToPath(
  new URL('../../../packages/paretian/bin/paretian.js', import.meta.url),
);

const draws = lognormal({ mu: 3, sigma: 1 }).sample(400, { seed: 1 });
const rows = Array.from(draws, (value, i) => {
  const date = new Date(Date.UTC(2015, 0, 1 + 7 * i)).toISOString().slice(0, 10);
  const cells = [5 + value, 500 + value, 600 + draws.at(-i)].map((cell) => cell.toFixed(3));
  return [date, i % 2 ? 'north' : 'south', ...cells, 1 + (i % 3)].join(',');
});
const TABLE = `date,region,loss,A,B,times\n${rows.join('\n')}\n`;

/** Each as its settings in a link, and as the words of the command. */
const JOBS = {
  'limits, by group': [
    'column=loss&by=region&truncatedAt=5&censoredAt=150',
    'analyze --column loss --by region --truncated-at 5 --censored-at 150',
  ],
  "a year's total": [
    'column=loss&task=aggregate&retention=100&model=lognormal',
    'aggregate --column loss --retention 100 --model lognormal',
  ],
  'the fits of counted values': [
    'column=loss&task=fit&counts=times',
    'fit --column loss --counts times',
  ],
  'return periods': [
    'column=loss&returnPeriod=2,+10&block=month',
    'analyze --column loss --return-period 2,10 --block month',
  ],
  'a portfolio': [
    'portfolio=A%3D0.6,+B%3D0.4&transform=log-returns&horizon=3&paths=2000&probability=0.95,+0.9',
    'analyze --portfolio A=0.6,B=0.4 --transform log-returns --horizon 3 --paths 2000 --probability 0.95,0.9',
  ],
};

/** Each estimate of an answer, by its path. */
function estimatesOf(part, path = '') {
  if (typeof part !== 'object' || part === null)
    return path.endsWith('.value') ? [[path, part]] : [];
  return Object.entries(part).flatMap(([name, each]) =>
    name === 'source' ? [] : estimatesOf(each, `${path}.${name}`),
  );
}

/** The estimates that differ by more than a share. Engines may round a logarithm differently. */
function differences(actual, expected, share) {
  const [got, wanted] = [actual, expected].map((answer) =>
    estimatesOf(answer).filter(([, value]) => typeof value === 'number'),
  );
  expect(wanted.length).toBeGreaterThan(2);
  expect(got.map(([path]) => path)).toEqual(wanted.map(([path]) => path));
  return got
    .map(([path, value], i) => [path, value, wanted[i][1]])
    .filter(([, value, right]) => Math.abs(value - right) > share * Math.abs(right))
    .map((each) => each.join(' '));
}

test('the downloads of every job agree with the command', async ({ page, open }) => {
  for (const [job, [link, words]] of Object.entries(JOBS)) {
    await open(`#analyse.data=own&${link.replace(/^|&/g, '$&analyse.')}`);
    await upload(page, 'table.csv', TABLE);
    await settled(page);
    const [task, ...flags] = words.split(' ');
    const printed = spawnSync(process.execPath, [COMMAND, task, '-', ...flags, '--json'], {
      input: TABLE,
      encoding: 'utf8',
    });
    const expected = JSON.parse(printed.stdout);
    const saved = JSON.parse(await downloaded(page, 'JSON'));
    // Under a deductible some ranked families have a flat likelihood, on which each engine stops
    // elsewhere. The script, which runs in the command's engine, must match there too.
    const isFirm = (line) => !/^\.groups\.\d\.result\.fits\./.test(line);
    expect(differences(saved, expected, 1e-3).filter(isFirm), job).toEqual([]);
    expect(Object.keys(saved.source).sort(), job).toEqual(Object.keys(expected.source).sort());
    const repeated = run(await downloaded(page, 'TypeScript'), { 'table.csv': TABLE });
    expect(differences(repeated, expected, 0), job).toEqual([]);
    const report = await downloaded(page, 'HTML report');
    for (const flag of flags.filter((word) => word.startsWith('--')))
      expect(report, job).toContain(flag);
    expect(await page.locator('.outcome').innerText(), job).not.toMatch(
      /--[a-z]|Pass |\w '[a-z]+'/,
    );
  }
});

test('a phone shows the answer and its chart first, and each kind offers its controls', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open('#analyse.data=fire');
  const chart = page.locator('#answer .chart > svg');
  await chart.waitFor();
  const { y, height } = await chart.boundingBox();
  expect(y + height / 2).toBeLessThan(844);
  await expectNoSidewaysScroll(page);

  await page.getByText('Settings', { exact: true }).click();
  expect(await page.getByLabel('Deductible').inputValue()).toBe('5000');
  await page.getByLabel('What are the data?').selectOption('Levels over time');
  await expectText(page, '.reset', 'Deductible');
  await expectText(page, '#answer', '100-year');
});

test('links of the released demo keep their meaning', async ({ page, open }) => {
  await open(
    '#analyse.data=bird-strikes&analyse.k=40&analyse.probability=0.95&analyse.r=0.5&analyse.curves=hill+moment',
  );
  await expectText(page, '.readouts', 'at k = 40');
  await expectText(page, '#answer', 'at 95%');
  await expect.poll(() => page.locator('.k-plot').textContent()).toContain('moment');

  await open(
    '#analyse.data=own&analyse.column=3&analyse.transform=differences&analyse.tail=lower&analyse.skipInvalid=true&analyse.k=fixed-fraction&analyse.confidence=0.9',
  );
  await upload(page, 'table.csv', TABLE);
  await expectText(page, '.subject', 'of "loss" in table.csv');
  const { options, source } = JSON.parse(await downloaded(page, 'JSON'));
  expect(options).toMatchObject({ tail: 'lower', confidence: 0.9, k: { name: 'fixed-fraction' } });
  expect(source.options).toEqual({ column: '3', transform: 'differences', skipInvalid: true });

  await open('#analyse.data=simulated-prices&analyse.transform=none');
  await expectText(page, '#data', 'simulated-prices.csv');
  expect(await page.locator('.subject h2').innerText()).toBe('"price" in simulated-prices.csv');
  await expectText(page, '#data', 'High values');
});
