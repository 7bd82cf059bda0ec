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
  where: {
    type: 'text',
    help: 'Keep the rows in which COLUMN=VALUE. Repeat it for further columns, or further values of one.',
    repeatable: true,
  },
  from: {
    type: 'text',
    help: 'Keep the rows from this date on, such as 2024-01-31, 2024-01 or 2024.',
  },
  to: {
    type: 'text',
    help: 'Keep the rows up to the end of this day, month or year.',
  },
  dateColumn: {
    type: 'text',
    help: 'The column that dates the rows: its name, or its position from 1. Detected by default.',
  },
  missing: {
    type: 'text',
    help: 'A code that stands for a missing value, such as -999. It can be repeated.',
    repeatable: true,
  },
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
    help: 'How to read dates such as 01/02/03. "ignore" keeps the order of the file; "sort" accepts a date far out of place.',
    choices: ['day-first', 'month-first', 'year-first', 'ignore', 'sort'],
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
export interface ReadOptions extends Omit<
  GivenOptions<typeof readOptions>,
  'sheet' | 'dateColumn' | 'missing'
> {
  /** The sheet of a workbook: its name, or its position from 1. */
  sheet?: string | number;
  /**
   * A column's name, or its position from 1. Needed where several columns hold numbers. A number is
   * always a position; text such as '2' is one only if no column has that name.
   */
  column?: string | number;
  /** The column that dates the rows: its name, or its position from 1. Detected by default. */
  dateColumn?: string | number;
  /** Codes that stand for a missing value, such as -999. */
  missing?: string | number | readonly (string | number)[];
  /**
   * Whether the order of the rows matters, as it does for returns. If so, several series in one
   * column and a date far out of place are refused, and other repeated dates draw a warning.
   */
  ordered?: boolean;
  /**
   * Further columns that describe each value, such as its count. They are no candidates for the
   * values, and a row is kept even if they are empty. Only for reading one column of values.
   */
  beside?: {
    /** The columns to read as numbers, by name or by position from 1. */
    numbers?: readonly (string | number)[];
    /** The columns to read as text. */
    text?: readonly (string | number)[];
  };
}

/** Takes blocks of values that a reader then need not hold. */
export interface Sink {
  /** @param key That of their group, where the rows are grouped. */
  push(values: Float64Array, key?: string): void;
}

/** The key under which a scan passes its sink along with the options. */
export const SINK = /* @__PURE__ */ Symbol('sink');

/** Under this key, tests and the fuzzer have all rows read by the general reader, to compare the two. */
const GENERAL_ONLY = /* @__PURE__ */ Symbol.for('paretian.data.generalOnly');

type NameOrPosition = string | number;

/** What `readColumns` and `readGroups` ask for beyond one column. */
export interface Request {
  columns?: readonly NameOrPosition[] | undefined;
  keys?: readonly NameOrPosition[] | undefined;
  keepMissing?: boolean | undefined;
  by?: NameOrPosition | undefined;
}

type Listed = 'sheet' | 'dateColumn' | 'where' | 'missing';

export type Settings = Omit<ResolvedOptions<typeof readOptions>, Listed> & {
  sheet: NameOrPosition | undefined;
  /** The first column, where it was given as text. */
  columnName: string | undefined;
  /** The first of `columns`. */
  column: NameOrPosition | undefined;
  /** The columns of numbers; none where the reader is to find the one. */
  columns: readonly NameOrPosition[];
  keys: readonly NameOrPosition[];
  /** Further columns of numbers, which follow the one column and may have gaps. */
  beside: readonly NameOrPosition[] | undefined;
  keepMissing: boolean;
  by: NameOrPosition | undefined;
  dateColumn: NameOrPosition | undefined;
  where: readonly string[];
  missing: readonly string[];
  ordered: boolean;
  rowNoun: RowNoun;
  sink?: Sink;
  /** How many rows will be held, where the file says so beforehand. */
  expectedRows?: number;
  generalOnly: boolean;
};

const SWITCH = { type: 'boolean', help: '', default: false } as const;

export function resolveSettings(
  options: ReadOptions & { [SINK]?: Sink },
  { by, keys: asked = [], columns: several, keepMissing }: Request = {},
  owner = 'readColumn',
): Settings {
  const { column: one, sheet, dateColumn, missing = [], beside, [SINK]: sink, ...given } = options;
  if (beside && (several ?? sink)) throw badOption(owner, 'beside', 'needs one whole column');
  const { numbers = [], text: keys = asked } = beside ?? {};
  for (const [option, value] of Object.entries({ column: one, sheet, dateColumn, by })) {
    if (value !== undefined) checkNameOrPosition(owner, option, value);
  }
  const columns = several ?? (one === undefined ? [] : [one]);
  for (const [option, list] of Object.entries<unknown>({ columns, keys, numbers })) {
    if (!Array.isArray(list)) throw badOption(owner, option, 'must be a list of columns');
    for (const value of list) checkNameOrPosition(owner, option, value);
  }
  if (several?.length === 0) throw badOption(owner, 'columns', 'must name at least one column');
  if (several && one !== undefined) throw badOption(owner, 'column', 'cannot go with "columns"');
  const codes = [missing].flat().map((code) => (typeof code === 'number' ? String(code) : code));
  const resolved = resolveOptions(
    owner,
    { ...readOptions, ordered: SWITCH },
    { ...given, missing: codes },
  );
  const column = columns.at(0);
  return {
    ...resolved,
    ...resolveOptions(owner, { keepMissing: SWITCH }, { keepMissing }),
    where: [resolved.where ?? []].flat(),
    missing: codes,
    sheet,
    dateColumn,
    column,
    columnName: typeof column === 'string' ? column : undefined,
    columns,
    keys,
    beside: beside && numbers,
    by,
    rowNoun: 'line',
    sink,
    generalOnly: GENERAL_ONLY in options,
  };
}

function checkNameOrPosition(owner: string, option: string, value: unknown): void {
  if (typeof value === 'string') return;
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 1) return;
  const shown = typeof value === 'number' ? value : `of type ${typeof value}`;
  throw badOption(owner, option, `must be a name or a position from 1, not ${shown}`);
}

export function badOption(owner: string, option: string, fault: string): ParetianError {
  const text = `Option "${option}" of ${owner}`;
  return new ParetianError('invalid-option', `${text} ${fault}.`, { subject: { option, text } });
}
