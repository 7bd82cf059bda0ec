import { messageOf, ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { withoutWrapping } from '../input/formats.js';
import type { Row } from '../input/rows.js';
import { MAX_JSON_LENGTH } from '../limits.js';
import type { Settings } from '../options.js';
import { checkFilled } from '../table/table.js';
import { counted, printable } from '../text.js';
import { cellText, recordOf } from './cells.js';
import { markKeys } from './json-keys.js';
import { fieldsOf, isObject, recordsOf } from './json-shape.js';
import { checkWidth, HEAD_ROWS, inBatches, openRows, type OpenedFile } from './opened.js';

export interface JsonRecord {
  line: number;
  value: unknown;
}

/**
 * Python writes these bare, though JSON has no such words. Strings are matched to pass over them,
 * unclosed ones too, or each quote in one would start a new scan to its end.
 */
const NOT_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"?|(NaN|-?Infinity)/g;

/** Whether a text starts with a whole JSON value on one line, and goes on below it. */
export function isJsonLines(start: string): boolean {
  const text = withoutWrapping(start).trimStart();
  const end = text.search(/[\r\n]/);
  if (end < 0 || text.slice(end).trim() === '') return false;
  try {
    parseJson(text.slice(0, end));
    return true;
  } catch {
    return false;
  }
}

/** Parses a whole document. Its records are numbered from 1, in place of lines. */
export async function openJson(
  pieces: AsyncIterable<string>,
  settings: Settings,
  notes: Warning[],
): Promise<OpenedFile> {
  let text = '';
  for await (const piece of pieces) {
    text += piece;
    if (text.length <= MAX_JSON_LENGTH) continue;
    throw new ParetianError(
      'limit-exceeded',
      `The JSON is longer than the limit of ${counted(MAX_JSON_LENGTH, 'character')}. Save it as JSON Lines, CSV or Parquet.`,
    );
  }
  let document: unknown;
  try {
    document = parseJson(withoutWrapping(text).trim());
  } catch (cause) {
    const isGuessed = notes.some(({ code }) => code === 'encoding-guessed');
    const remedy = isGuessed
      ? pass('encoding', undefined, 'since it is not UTF-8')
      : pass('delimiter', undefined, 'if it is delimited text');
    const detail = printable(messageOf(cause));
    throw new ParetianError(
      'invalid-data',
      `The file starts as JSON, but is not valid: ${detail}. Correct it.`,
      { cause, advice: [remedy] },
    );
  }
  const { records, names } = recordsOf(document, settings.columnName, notes);
  const numbered = records.map((value, index) => ({ line: index + 1, value }));
  const layout = layoutOf(numbered.slice(0, HEAD_ROWS), names, settings);
  async function* rows() {
    for await (const batch of inBatches(numbered)) yield batch.map(layout.toRow);
  }
  return openRows(rows(), layout.names, settings, notes);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(markKeys(text));
  } catch {
    const quoted = text.replace(NOT_FINITE, (all, word) => (word ? `"${all}"` : all));
    // An error must quote the file's own text, without the marks.
    JSON.parse(quoted);
    return JSON.parse(markKeys(quoted));
  }
}

/** The columns that the first records show, and how to make a row of any record. */
export function layoutOf(
  first: readonly JsonRecord[],
  given: string[] | undefined,
  settings: Settings,
) {
  const head = first.map(({ value }) => value);
  const objects = head.filter(isObject);
  const fieldNames = objects.flatMap((object) => [...fieldsOf(object).keys()]);
  const keys = [...new Set(fieldNames)];
  checkWidth(keys.length);
  checkFilled(keys.length, head.length, fieldNames.length);
  const isGrid = keys.length === 0 && head.some((value) => Array.isArray(value));
  const names = given ?? (isGrid ? undefined : keys.length > 0 ? keys : ['values']);

  const toRow = ({ line, value }: JsonRecord): Row => {
    let values: unknown[] = names?.map(() => value) ?? [value];
    if (isGrid && Array.isArray(value)) values = value;
    else if (keys.length > 0 && isObject(value)) {
      const fields = fieldsOf(value);
      values = keys.map((key) => fields.get(key));
    }
    return recordOf(
      line,
      values.map((cell) => cellText(cell, settings.decimal)),
    );
  };
  return { names, keys, toRow };
}
