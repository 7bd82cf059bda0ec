import { ParetianError, type Warning } from '@paretian/core';
import { parse } from 'csv-parse/browser/esm/sync';
import { resolveSettings, type ReadOptions } from './options.js';
import { printable, quote } from './text.js';

/** One column of a file. */
export interface Column {
  name: string;
  values: Float64Array;
  rowsSkipped: number;
  notes: Warning[];
  looksLikePrices: boolean;
}

/** Reads one column of numbers from comma-separated text. */
export async function readColumn(
  source: string | Uint8Array | AsyncIterable<Uint8Array>,
  options: ReadOptions = {},
): Promise<Column> {
  const { column } = resolveSettings(options);
  const decoder = new TextDecoder();
  let text = '';
  if (typeof source === 'string') text = source;
  else if (source instanceof Uint8Array) text = decoder.decode(source);
  else for await (const chunk of source) text += decoder.decode(chunk, { stream: true });
  const rows = parse(text, { skip_empty_lines: true, trim: true, relax_column_count: true });
  if (rows.length === 0) throw new ParetianError('invalid-data', 'The file is empty.');
  const isNumber = (cell: string) => cell !== '' && Number.isFinite(Number(cell));
  const names = rows[0].some(isNumber)
    ? rows[0].map((_, i) => `column ${i + 1}`)
    : (rows.shift() ?? []);
  const matches = names.filter((name, i) =>
    column ? name === column : rows.some((row) => isNumber(row[i])),
  );
  if (matches.length !== 1) {
    throw new ParetianError(
      'invalid-option',
      `Choose a column with --column: ${names.map((name) => quote(name)).join(', ')}.`,
    );
  }
  const index = names.indexOf(matches[0]);
  const cells = rows.map((row) => row[index]).filter((cell) => !/^(NA|NaN|)$/.test(cell));
  const values = Float64Array.from(cells, (cell) => {
    if (isNumber(cell)) return Number(cell);
    throw new ParetianError('invalid-data', `${quote(cell)} is not a number.`);
  });
  return {
    name: printable(matches[0]),
    values,
    rowsSkipped: rows.length - cells.length,
    notes: [],
    looksLikePrices: false,
  };
}
