// What both engines are asked, and how their answers are judged.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { hill } from '../../packages/paretian/dist/index.js';
import { readFileSummaries } from '../../packages/paretian/dist/node/index.js';
import { run } from './processes.mjs';
import { assertSummarises, ODD_GROUPS, sampleOf, SHAPES } from './samples.mjs';

const COMMAND = fileURLToPath(new URL('../../packages/paretian/bin/paretian.js', import.meta.url));
const paretian = (...words) => run(process.execPath, [COMMAND, ...words]);

export const GROUPS = {
  ...Object.fromEntries(Object.keys(SHAPES).map((shape) => [shape, sampleOf(shape, 20_000)])),
  ...ODD_GROUPS,
};
/** A name for a schema, a table and a column alike. */
export const ODD_NAME = 'select "a".`b`; --\'c';

export const queryFor = (dialect, ...words) => paretian('sql', ...words, '--dialect', dialect);

export async function checkGroups(path) {
  const groups = await readFileSummaries(path);
  assert.deepEqual(groups.map(({ key }) => key).sort(), Object.keys(GROUPS).sort());
  for (const { key, summary } of groups) assertSummarises(summary, GROUPS[key], { keep: 1000 });
}

export async function checkColumn(path, entries) {
  const [{ summary }] = await readFileSummaries(path);
  assertSummarises(summary, entries, { keep: 22_500 });
}

/** The command must find in the summary of all groups what the library finds in their values. */
export async function checkCommand(path) {
  const entries = Object.values(GROUPS).flat();
  await checkColumn(path, entries);
  const printed = await paretian('estimate', 'hill', path, '--summary', '--k', '20000', '--json');
  const { alpha } = hill.estimate(entries.filter(Number.isFinite), { k: 20_000 }).estimates;
  assert.equal(JSON.parse(printed).estimates.alpha.value, alpha.value);
}
