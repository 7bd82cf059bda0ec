import { ParetianError } from '@paretian/core';
import type { FileSource } from '../input/bytes.js';
import type { ReadControl } from '../input/progress.js';
import { resolveSettings, type Settings } from '../options.js';
import { readRows } from '../read-rows.js';
import type { Table } from '../table/table.js';
import { quote } from '../text.js';

const WEIGHT_NAME = /^(?:weights?|amounts?|exposures?)\b/i;

const refusal = (fault: string) =>
  new ParetianError(
    'invalid-data',
    `${fault} A file of weights has a name and a weight in each row.`,
  );

/**
 * Reads the weights of a portfolio from a table with a name and a weight in each row. The names are
 * in its first column of text. Of several columns of numbers, it takes the one headed "weight".
 *
 * @throws `invalid-data` for a name that is repeated or has no weight.
 * @example
 * ```ts
 * import { readWeights } from '@paretian/data';
 *
 * const weights = await readWeights('symbol,weight\nAAA,60%\nBBB,40%\n');
 * weights.get('AAA'); // 0.6
 * ```
 */
export async function readWeights(
  source: FileSource,
  control: ReadControl = {},
): Promise<Map<string, number>> {
  // One weight may well be the sum of the others, so only a label makes a row a total.
  const settings = resolveSettings(
    { dateOrder: 'ignore', totals: 'keep' },
    { keepMissing: true },
    'readWeights',
  );
  const { keys, columns, lines } = await readRows(source, { ...settings, fitTo }, [], control);
  if (keys.length === 0) throw refusal('The file holds only numbers.');
  const weights = new Map<string, number>();
  keys[0][1].forEach((name, row) => {
    const weight = columns[0][row];
    if (/^(?:Total|total|Sum|sum):?$/.test(name) && row === lines.length - 1) return;
    if (name === '') throw refusal(`Line ${lines[row]} has no name.`);
    if (Number.isNaN(weight)) throw refusal(`${quote(name)} on line ${lines[row]} has no weight.`);
    if (weights.has(name)) throw refusal(`${quote(name)} is named again on line ${lines[row]}.`);
    weights.set(name, weight);
  });
  return weights;
}

function fitTo({ columns }: Table): Partial<Settings> {
  const key = columns.find(({ kind }) => kind === 'text') ?? columns[0];
  const numbers = columns.filter((one) => one !== key && one.kind === 'number');
  const headed = numbers.filter(({ name }) => WEIGHT_NAME.test(name));
  const found = headed.length > 0 ? headed : numbers;
  if (found.length === 1) return { keys: [key.index + 1], columns: [found[0].index + 1] };
  throw refusal(
    found.length > 1
      ? 'Several columns could hold the weights, so head one "weight".'
      : 'No column holds weights.',
  );
}
