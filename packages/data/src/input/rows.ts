import { ParetianError } from '@paretian/core';
import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import type { WrittenNumber } from '../cells/number.js';
import { MAX_QUOTED_LENGTH } from '../limits.js';

export const DELIMITERS = {
  tab: '\t',
  semicolon: ';',
  pipe: '|',
  comma: ',',
  space: ' ',
  // No line holds this character.
  none: '\0',
} as const;

export type Delimiter = keyof typeof DELIMITERS;

export interface Row {
  /** Where the row starts in the file, from 1. */
  line: number;
  /** Without their quotes and outer spaces. */
  cells: string[];
  /** The row as the file has it. */
  text: string;
  /** The finite number in the first column that is read, if the format stores it. Its cell is then a stand-in. */
  number?: number;
  /** For each column of numbers that is read, its cell if it has been parsed. `cells` then lack it. */
  numbers?: readonly (WrittenNumber | undefined)[];
  /** Makes a row to keep, where this one will be filled again for the next line. */
  copy?: () => Row;
}

/** Turns batches of lines into rows. A quoted cell may run from one batch into the next. */
export class RowSplitter {
  private waiting: string[] = [];

  constructor(
    private readonly delimiter: Delimiter,
    private line: number,
  ) {}

  split(batch: readonly string[]): Row[] {
    const lines = this.waiting.concat(this.delimiter === 'space' ? batch.map(singleSpaced) : batch);
    const separator = DELIMITERS[this.delimiter];
    const records = lines.some(hasQuote)
      ? withoutStacks(() => parseQuoted(lines, separator))
      : undefined;
    const rows: Row[] = [];
    let at = 0;
    for (let record = 0; at < lines.length;) {
      let text = lines[at];
      // Without quotes there is nothing to parse, and a plain split is many times faster.
      const cells = records ? records.at(record++) : text.split(separator);
      if (!cells) break;
      const span = hasQuote(text) ? 1 + countLineBreaks(cells) : 1;
      if (span > 1) text = lines.slice(at, at + span).join('\n');
      rows.push({ line: this.line + at, cells: cells.map(tidy), text });
      at += span;
    }
    this.line += at;
    this.waiting = lines.slice(at);
    return rows;
  }

  /** The number of the line that is to come. */
  get nextLine(): number {
    return this.line + this.waiting.length;
  }

  get isInQuotes(): boolean {
    return this.waiting.length > 0;
  }

  /** Passes over lines that were read in another way. */
  skip(lines: number): void {
    this.line += lines;
  }

  /** Throws if a quote is open at the end of the file, or has been for too long. */
  checkClosed(atEnd: boolean): void {
    if (this.waiting.length === 0) return;
    if (!atEnd && this.waiting.join('\n').length <= MAX_QUOTED_LENGTH) return;
    throw new ParetianError(
      'invalid-data',
      `Line ${this.line} opens a quote (") that is not closed. Close it or remove it.`,
    );
  }
}

const hasQuote = (line: string) => line.includes('"');
export const singleSpaced = (line: string) => line.trim().replace(/[ \t]+/g, ' ');

/** One record for each row that is complete, an empty one too. */
function parseQuoted(lines: readonly string[], delimiter: string): string[][] {
  const text = `${lines.join('\n')}\n`;
  const options = {
    delimiter,
    record_delimiter: '\n',
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
  };
  try {
    return parse(text, options);
  } catch (error) {
    if (!(error instanceof CsvError) || error.code !== 'CSV_QUOTE_NOT_CLOSED') throw error;
    const complete = Number(error.records);
    return complete === 0 ? [] : parse(text, { ...options, to: complete });
  }
}

/** The parser makes and drops an error for each row of another length, and its stack is most of the cost. */
function withoutStacks<T>(work: () => T): T {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (typeof limit !== 'number') return work();
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return work();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

function countLineBreaks(cells: readonly string[]): number {
  return cells.reduce(
    (sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0),
    0,
  );
}

/** The parser leaves the quotes on a cell that has spaces after them. */
export function tidy(cell: string): string {
  const text = cell.trim();
  return text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1).trim() : text;
}
