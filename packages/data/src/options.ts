import {
  ParetianError,
  resolveOptions,
  type GivenOptions,
  type OptionDeclarations,
  type ResolvedOptions,
} from '@paretian/core';
import type { RowNoun } from './text.js';

/** The settings for what a file leaves open. An error names those that would help in its `advice`. */
export const readOptions = {
  sheet: {
    type: 'text',
    help: 'The sheet of a workbook: its name, or its position from 1.',
  },
  decimal: {
    type: 'choice',
    help: 'The decimal mark, for numbers such as 1,234 that can be read both ways.',
    choices: ['point', 'comma'],
  },
  delimiter: {
    type: 'choice',
    help: 'What separates the cells of a row. Detected by default.',
    choices: ['comma', 'semicolon', 'tab', 'pipe', 'space', 'none'],
  },
  header: {
    type: 'choice',
    help: 'Whether the table starts with column names. Detected by default.',
    choices: ['yes', 'no'],
  },
  skipLines: {
    type: 'integer',
    help: 'How many lines to ignore at the top. Titles are detected by default.',
    min: 0,
  },
  rowNames: {
    type: 'boolean',
    help: 'Each row starts with a name that has no heading, as R writes it. Usually detected.',
    default: false,
  },
  flatten: {
    type: 'boolean',
    help: 'Read every cell, row by row, as one list of numbers.',
    default: false,
  },
  totals: {
    type: 'choice',
    help: '"drop" leaves out the last row; "keep" reads totals as data. Detected by default.',
    choices: ['drop', 'keep'],
  },
  dateOrder: {
    type: 'choice',
    help: 'How to read dates such as 01/02/03. "ignore" keeps the rows in the order of the file.',
    choices: ['day-first', 'month-first', 'year-first', 'ignore'],
  },
  skipInvalid: {
    type: 'boolean',
    help: 'Skip and count the rows that hold no readable number, instead of stopping.',
    default: false,
  },
  encoding: {
    type: 'choice',
    help: 'The text encoding. Unicode is detected, and other text is read as windows-1252.',
    choices: [
      'utf-8',
      'utf-16le',
      'utf-16be',
      'windows-1250',
      'windows-1251',
      'windows-1252',
      'windows-1253',
      'windows-1254',
      'windows-1255',
      'windows-1256',
      'windows-1257',
      'macintosh',
      'shift_jis',
      'gb18030',
      'big5',
      'euc-kr',
    ],
  },
} as const satisfies OptionDeclarations;

/** What to read, and how. */
export interface ReadOptions extends Omit<GivenOptions<typeof readOptions>, 'sheet'> {
  /** The sheet of a workbook: its name, or its position from 1. */
  sheet?: string | number;
  /**
   * A column's name, or its position from 1. Needed where several columns hold numbers. A number is
   * always a position; text such as '2' is one only if no column has that name.
   */
  column?: string | number;
}

/** Takes blocks of values that a reader then need not hold. */
export interface Sink {
  /** Whether the values must come oldest first. */
  readonly ordered: boolean;
  push(values: Float64Array): void;
}

/** The key under which `scanColumn` passes its sink along with the options. */
export const SINK = /* @__PURE__ */ Symbol('sink');

export type Settings = Omit<ResolvedOptions<typeof readOptions>, 'sheet'> & {
  sheet: string | number | undefined;
  /** The column, where it was given as text. */
  columnName: string | undefined;
  column: string | number | undefined;
  rowNoun: RowNoun;
  sink?: Sink;
};

export function resolveSettings({
  column,
  sheet,
  [SINK]: sink,
  ...given
}: ReadOptions & { [SINK]?: Sink }): Settings {
  checkNameOrPosition('column', column);
  checkNameOrPosition('sheet', sheet);
  const columnName = typeof column === 'string' ? column : undefined;
  const resolved = resolveOptions('readColumn', readOptions, given);
  return { ...resolved, sheet, columnName, column, rowNoun: 'line', sink };
}

function checkNameOrPosition(option: string, value: unknown): void {
  if (value === undefined || typeof value === 'string') return;
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 1) return;
  const shown = typeof value === 'number' ? value : `of type ${typeof value}`;
  throw new ParetianError(
    'invalid-option',
    `Option "${option}" of readColumn must be a name or a position from 1, not ${shown}.`,
    { subject: { option, text: `Option "${option}" of readColumn` } },
  );
}
