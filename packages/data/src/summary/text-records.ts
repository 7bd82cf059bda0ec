import { ParetianError } from '@paretian/core';
import { parse } from 'csv-parse/browser/esm/sync';

const MARK = 'paretian_summary';
const COLUMNS = [MARK, 'group_key', 'kind', 'low', 'high', 'count'];
/** Spark and COPY write no header unless they are asked to. */
const BARE_ROW =
  /^\s*"?\d+"?([,\t|;])(?:[^]{0,1000}?\1)?"?(?:bin|rows|groups|missing|nan|infinite)"?\1/;
/** What psql draws under the header and under the table. */
const DECORATION = /^(?:[-+]+|\(\d+ rows?\))$/;
const NULLS = ['\\N', 'NULL'];

/** Refuses a file of data on its first lines, which spares parsing it. */
export function checkStart(start: string): void {
  if (start.includes(MARK) || BARE_ROW.test(start) || /^\s*(?:\[\s*\]\s*)?$/.test(start)) return;
  throw new ParetianError(
    'invalid-data',
    start.includes('paretian-tail-summary')
      ? 'This is a tail summary, which has no bins. Read it with parseTailSummary.'
      : `This is not a summary: it has no column "${MARK}". Save the output of the query that "paretian sql" prints.`,
  );
}

export function textRecords(whole: string): object[] {
  const text = whole.trimStart();
  checkStart(text.slice(0, 10_000));
  try {
    if (text.startsWith('[')) return JSON.parse(text) as object[];
    if (!text.startsWith('{')) return delimitedRecords(text);
    return text.split('\n').flatMap((line) => (line.trim() ? [JSON.parse(line) as object] : []));
  } catch (cause) {
    throw new ParetianError(
      'invalid-data',
      `The summary is cut short or was edited: it is not valid ${/^[[{]/.test(text) ? 'JSON' : 'CSV'}. ` +
        'Save the whole output of the query again.',
      { cause },
    );
  }
}

function delimitedRecords(text: string): object[] {
  const rows = cellsOf(text).filter((cells) => cells.length > 1 || !DECORATION.test(cells[0]));
  const isHeader = (cells: string[]) => cells.includes(MARK) && cells.includes('kind');
  let names = COLUMNS.filter((name) => name !== 'group_key' || rows.at(0)?.length !== 5);
  const records: object[] = [];
  for (const cells of rows) {
    // Files joined end to end repeat their header.
    if (isHeader(cells)) names = cells;
    else if (cells.length > names.length) throw new RangeError('A row has too many cells.');
    else records.push(Object.fromEntries(names.map((name, at) => [name, cellOf(name, cells[at])])));
  }
  return records;
}

const cellOf = (name: string, cell = '') =>
  name !== 'group_key' && NULLS.includes(cell) ? '' : cell;

function cellsOf(text: string): string[][] {
  const delimiter = /[,\t|;]/.exec(text)?.[0] ?? ',';
  const options = {
    delimiter,
    record_delimiter: ['\r\n', '\n'],
    relax_column_count: true,
    skip_empty_lines: true,
  };
  const trimmed = (rows: string[][]) => rows.map((cells) => cells.map((cell) => cell.trim()));
  try {
    return trimmed(parse(text, options));
  } catch {
    // Spark escapes a quote with a backslash, and psql's own layouts quote nothing.
    return trimmed(
      parse(text, { ...options, ...(delimiter === ',' ? { escape: '\\' } : { quote: false }) }),
    );
  }
}
