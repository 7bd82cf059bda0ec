// What a release has saved, every later one must open whole. The checkpoints run on the built
// worker, so they need `npm run build`, which `npm test` includes.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { renderHtmlReport } from '../../src/html/index.js';
import {
  formatAnalysis,
  formatStudy,
  formatSummaries,
  parse,
  parseAnalysis,
  parseTailSummary,
  readSummaries,
  registry,
  runStudy,
  serialize,
} from '../../src/index.js';
import { runStudyOnWorkers } from '../../src/node/index.js';
import { fileWriter, run } from '../cli/run.js';
import { departures, frozenPath, frozenText } from './frozen.js';

const write = fileWriter();
const returns = frozenText('returns.csv').trim().split(/\s+/).slice(1).map(Number);
const frozenJson = (name) => JSON.parse(frozenText(name));
const asJson = (value) => JSON.parse(serialize(value));

describe.each(['analysis.json', 'analysis-garch.json', 'analysis-command.json'])('%s', (name) => {
  test('opens with every field', () => {
    expect(departures(asJson(parseAnalysis(frozenText(name))), frozenJson(name), 0)).toEqual([]);
  });

  test('prints as text and as a report', async () => {
    const analysis = parseAnalysis(frozenText(name));
    const text = formatAnalysis(analysis, { details: true });
    expect(text).toMatch(/600 values.*Value at risk.*Tail index.*Tests/s);
    expect(text.includes('GARCH(1,1)')).toBe(name === 'analysis-garch.json');
    const html = await renderHtmlReport(returns, analysis);
    expect(html).toContain('<svg');
    expect(text + html).not.toMatch(/NaN|undefined/);
  });

  test('is refused if of a newer version', () => {
    const newer = JSON.stringify({ ...frozenJson(name), schemaVersion: 99 });
    expect(() => parseAnalysis(newer)).toThrow(/schemaVersion 99.*Update Paretian/);
  });
});

test.each([
  ['analysis-portfolio.json', /GJR.*5 steps at 97\.5%.*Risk by holding.*Banks/s],
  ['analysis-yearly.json', /Return levels from 3 years.*Peaks.*moment/s],
  ['analysis-summary.json', /Independence was not checked/],
])('%s opens with every field, and prints', (name, shown) => {
  const analysis = parseAnalysis(frozenText(name));
  expect(departures(asJson(analysis), frozenJson(name), 0)).toEqual([]);
  const text = formatAnalysis(analysis, { details: true });
  expect(text).toMatch(shown);
  expect(text).not.toMatch(/NaN|undefined/);
});

test('a summary opens with every row', async () => {
  const [unnamed, north] = await readSummaries(frozenText('summary.csv'));
  expect([unnamed.key, unnamed.summary.n, north.key]).toEqual(['', 3, 'north']);
  expect(north.summary.leftOut).toEqual({ missing: 4, nan: 2, infinite: 1 });
  const linesOf = (csv) => csv.trim().split('\n').sort();
  expect(linesOf(formatSummaries([unnamed, north]))).toEqual(linesOf(frozenText('summary.csv')));
});

describe('a tail summary', () => {
  const saved = frozenJson('tail-summary.json');

  test('opens with every field, and goes on growing', () => {
    const summary = parseTailSummary(frozenText('tail-summary.json'));
    expect(summary.toJSON()).toMatchObject(saved);
    summary.push(returns.slice(saved.n));
    const ascending = returns.toSorted((a, b) => a - b);
    expect(summary.n).toBe(600);
    expect([...summary.smallest]).toEqual(ascending.slice(0, 20));
    expect([...summary.largest]).toEqual(ascending.slice(-20).reverse());
  });

  test('is refused if of a newer version', () => {
    expect(() => parseTailSummary({ ...saved, version: 99 })).toThrow(/version 99.*a later one/);
  });
});

const study = frozenJson('study.json');

/** The estimates may move by rounding, and the result may gain fields. */
const expectFrozenResult = (json) =>
  expect(departures(json, frozenJson('study-result.json'), 1e-9)).toEqual([]);

describe('a study file', () => {
  test('gives its released result through the command', async () => {
    const flags = ['--json', '--no-checkpoint', '--workers', '1'];
    expectFrozenResult(JSON.parse((await run('study', frozenPath('study.json'), ...flags)).stdout));
  });

  test('has a result that still prints', () => {
    const table = formatStudy(parse(frozenText('study-result.json')) as never);
    expect(table).toMatch(/Every field of a study file.*Pareto 2.*Hill/s);
    expect(table).not.toMatch(/NaN|undefined/);
  });

  test('is refused for a newer version, before any field that is unknown', async () => {
    const newer = runStudy({ ...study, schemaVersion: 99, later: true }, { registry });
    await expect(newer).rejects.toThrow(/reads 1, not 99. Update Paretian/);
  });
});

describe('a half-finished checkpoint', () => {
  const saved = frozenText('study.checkpoint');

  async function resume(checkpoint, options = {}) {
    let resumed;
    const onResume = (progress) => (resumed = progress);
    const all = { workers: 1, checkpoint, onResume, ...options };
    const result = await runStudyOnWorkers(study, all).catch((error) => {
      // The one fair refusal: the sample that is redone differs, if only in its last bit.
      if (!error.message.includes('the code no longer gives')) throw error;
      return runStudyOnWorkers(study, { ...all, resumeAnyway: true });
    });
    expect(resumed).toEqual({ done: 13, total: 24 });
    return asJson(result);
  }

  test('resumes to the uninterrupted result', async () => {
    const result = await resume(write('whole', [saved]));
    expectFrozenResult(result);
    expect(departures(result, asJson(await runStudy(study, { registry })), 1e-9)).toEqual([]);
  });

  test.each([
    ['paretian', true],
    ['@paretian/analysis', true],
    ['paretian-plugin', false],
  ])('resumes although a module of %s is rewritten: %s', async (name, resumes) => {
    const checkpoint = write('rewritten', [saved]);
    const folder = join(dirname(checkpoint), name);
    mkdirSync(join(folder, 'dist'), { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, version: '9.0.0' }));
    const module = join(folder, 'dist', 'index.mjs');
    writeFileSync(module, 'export const laws = { later: { sample: () => [] } };');
    const resumed = resume(checkpoint, { modules: [module] });
    if (resumes) expectFrozenResult(await resumed);
    else await expect(resumed).rejects.toThrow('a change to the plugins');
  });

  test('is refused, and kept, if of a newer version', async () => {
    const newer = saved.replace('"version":1', '"version":99');
    const checkpoint = write('newer', [newer]);
    await expect(resume(checkpoint)).rejects.toThrow(/has format 99.*update Paretian/);
    expect(readFileSync(checkpoint, 'utf8')).toBe(newer);
  });
});

test('a checkpoint resumes although its measures now have figures by the year too', async () => {
  const checkpoint = write('risk', [frozenText('risk-study.checkpoint')]);
  let resumed;
  const options = { workers: 1, checkpoint, onResume: (progress) => (resumed = progress) };
  const { rows } = await runStudyOnWorkers(frozenJson('risk-study.json'), options);
  expect(resumed).toEqual({ done: 2, total: 6 });
  expect(rows.map(({ quantity }) => quantity)).toEqual(['risk', 'risk', 'risk']);
});
