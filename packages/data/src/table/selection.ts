import type { Warning } from '@paretian/core';
import { quote } from '../text.js';
import type { Table, TableColumn } from './table.js';

const COUNT_NAME =
  /^(?:n|cnt|count(?:\(.*\)|_star\(\))?|(?:n|num|total)[_ ]?(?:total|rows|count|obs)|row[_ ]?count|sample[_ ]?size)$/i;
const NOT_FINITE = /^[+-]?(?:nan|inf|infinity)$/i;

/**
 * A query for the largest values returns them sorted, with the size of the sample on every row.
 * The advice carries that size, for a caller who is told another.
 */
export function selectionNotes({ columns }: Table, chosen: TableColumn): Warning[] {
  const counter = columns.find(
    ({ name, sample }) =>
      name !== chosen.name &&
      COUNT_NAME.test(name) &&
      sample.length > 1 &&
      sample.every((cell) => cell === sample[0]),
  );
  const n = Number(counter?.sample[0].replace(/,(?=\d{3})/g, ''));
  if (!counter || !Number.isSafeInteger(n) || n <= counter.sample.length) return [];
  const values = chosen.sample.map((cell) => parseFloat(cell)).filter(Number.isFinite);
  const isSorted = (sign: number) =>
    values.every((value, index) => index === 0 || sign * (value - values[index - 1]) >= 0);
  if (!isSorted(-1) && !isSorted(1)) return [];

  const finding = `The values are sorted, and ${quote(counter.name)} is ${n} on every row, so the file may hold only the largest of a sample.`;
  const advice = [{ option: 'largestOf', value: n, text: `Pass largestOf ${n} if so.` }];
  return chosen.sample.some((cell) => NOT_FINITE.test(cell))
    ? [
        {
          code: 'largest-not-finite',
          message: `${finding} That count may include the NaN or infinite values.`,
          advice,
        },
      ]
    : [{ code: 'largest-only', message: finding, advice }];
}
