import { ParetianError, type Warning } from '@paretian/core';
import {
  createPortfolio,
  type HoldingSeries,
  type Portfolio,
  type PortfolioOptions,
} from '@paretian/portfolio';
import { pass } from '../advice.js';
import { MissingCodes } from '../column/missing-codes.js';
import type { Reading, Rows } from '../column/reader.js';
import { about, completed } from '../column/results.js';
import type { OpenSettings } from '../column/table-reader.js';
import type { FileSource } from '../input/bytes.js';
import type { ReadControl } from '../input/progress.js';
import { resolveSettings, type ReadOptions } from '../options.js';
import { readRows } from '../read-rows.js';
import { capitalised, foldName, printable, quote } from '../text.js';
import { layoutOf, pluralOf, unknownHolding, type Layout, type Noun } from './layout.js';

/** The portfolio to read, and how to read its file. */
export interface ReadPortfolioOptions
  extends PortfolioOptions, Omit<ReadOptions, 'beside' | 'ordered' | 'column'> {
  /** The column of values in a long table; or a heading such as "Close", where each holding has several. */
  column?: string | number;
  /** The column that names the holding of each row in a long table. Detected by default. */
  holdingColumn?: string | number;
}

/** A portfolio, and what was done to read it. */
export interface FilePortfolio extends Portfolio {
  /** The rows of the file that went into it. */
  readonly rowsUsed: number;
  /** The rows of its holdings that did not. */
  readonly rowsSkipped: number;
}

interface Found {
  readonly holdings: Map<string, HoldingSeries>;
  /** How many rows they stand on, and how many of these each date takes. */
  readonly rows: number;
  readonly rowsPerDate: number;
}

const MOST_ALIKE = 3;

/**
 * Reads the returns of a portfolio in one pass, from a wide table with a column for each holding,
 * or from a long one with a date, a name and a value in each row.
 *
 * @throws What {@link readColumn} and `createPortfolio` throw.
 * @example
 * ```ts
 * import { readPortfolio } from '@paretian/data';
 *
 * const text = 'date,symbol,close\n2024-01-02,A,8\n2024-01-03,A,10\n2024-01-02,B,5\n2024-01-03,B,5\n';
 * const { values } = await readPortfolio(text, { weights: 'equal', transform: 'simple-returns' });
 * values; // Float64Array [0.125]
 * ```
 */
export async function readPortfolio(
  source: FileSource,
  options: ReadPortfolioOptions,
  control: ReadControl = {},
): Promise<FilePortfolio> {
  const { weights, transform, returnsAs, ...reading } = options;
  const names =
    typeof weights !== 'object'
      ? undefined
      : weights instanceof Map
        ? [...(weights as Map<string, number>).keys()]
        : Object.keys(weights);
  const {
    holdings,
    rows,
    rowsPerDate,
    warnings: notes,
  } = await readHoldings(
    source,
    { ...reading, ordered: true },
    { names, owner: 'readPortfolio', noun: 'holding' },
    control,
  );
  if (!transform) checkPercentSigns(notes, returnsAs);
  const portfolio = createPortfolio(holdings, { weights, transform, returnsAs });
  const rowsUsed = portfolio.summary.datesUsed * rowsPerDate;
  const warnings = [...notes, ...portfolio.warnings];
  return Object.freeze({ ...portfolio, rowsUsed, rowsSkipped: rows - rowsUsed, warnings });
}

/** A cell such as 5% is a fraction once it is read, and must not be divided by 100 again. */
function checkPercentSigns(notes: readonly Warning[], returnsAs: PortfolioOptions['returnsAs']) {
  if (!returnsAs?.endsWith('percent') || !notes.some(({ code }) => code === 'percentages')) return;
  const value = returnsAs === 'percent' ? 'simple' : 'log';
  throw new ParetianError(
    'invalid-option',
    'Returns with a percent sign are read as fractions already, and would be divided by 100 twice.',
    { advice: [{ option: 'returnsAs', value, text: `Pass returnsAs '${value}'.` }] },
  );
}

interface Request {
  readonly names: readonly string[] | undefined;
  /** The function whose options they are. */
  readonly owner: string;
  readonly noun: Noun;
  /** Whether a number that heads no column stands for the column at that position. */
  readonly takesPositions?: boolean;
  /** Whether rows of a wide table may share a date. */
  readonly allowsRepeats?: boolean;
}

/** Each series of a wide or a long table, with its own dates. */
export async function readHoldings(
  source: FileSource,
  {
    column,
    holdingColumn,
    ...reading
  }: Omit<ReadPortfolioOptions, keyof PortfolioOptions> & { ordered: boolean },
  { names, owner, noun, takesPositions, allowsRepeats }: Request,
  control: ReadControl,
): Promise<Found & { isWide: boolean; warnings: Warning[] }> {
  const notes: Warning[] = [];
  const chosen: { layout?: Layout } = {};
  const settings: OpenSettings = {
    ...resolveSettings(reading, {}, owner),
    fitTo(table) {
      const headings = table.columns.map(({ name }) => name);
      const mayBePlaces = takesPositions && (column ?? holdingColumn) === undefined;
      const headingOf = (name: string) =>
        mayBePlaces && /^[1-9]\d*$/.test(name) && !headings.includes(name)
          ? (headings.at(Number(name) - 1) ?? name)
          : name;
      const layout = layoutOf(
        table,
        { names: names?.map(headingOf), column, holdingColumn, noun },
        settings,
        notes,
      );
      chosen.layout = layout;
      if ('key' in layout)
        return { by: layout.key.index + 1, columns: column === undefined ? [] : [column] };
      return {
        columns: [...layout.holdings.values()].map(({ index }) => index + 1),
        keepMissing: true,
      };
    },
  };
  const read = await readRows<Reading>(source, settings, notes, control);
  const { layout } = chosen;
  if (!layout) {
    throw new ParetianError(
      'invalid-data',
      'Several series need a table, but the file was read as one list of numbers.',
    );
  }
  const { holdings, rows, rowsPerDate } =
    'groups' in read
      ? fromLong(read, names, noun, notes)
      : fromWide(
          read,
          'holdings' in layout ? [...layout.holdings.keys()] : [],
          allowsRepeats ? [] : notes,
        );
  for (const [name, { values }] of holdings) {
    const present = (values as Float64Array).filter((value) => !Number.isNaN(value));
    notes.push(...about(name, new MissingCodes().push(present).notes()));
  }
  const warnings = completed(condensed(notes, noun));
  return { holdings, rows, rowsPerDate, isWide: 'holdings' in layout, warnings };
}

function fromWide(
  { columns, times, lines, rowsSkipped }: Rows,
  names: readonly string[],
  notes: Warning[],
): Found {
  // Dates that can be read in two ways give no times, but their repeats are known.
  const repeats = notes.find(({ code }) => code === 'dates-repeated');
  if (repeats && !times)
    throw new ParetianError(
      'invalid-data',
      repeats.message.replace(/Each was kept.*/, 'Keep one row for each date.'),
    );
  if (repeats) notes.splice(notes.indexOf(repeats), 1);
  const holdings = new Map(names.map((name, at) => [name, { values: columns[at], times, lines }]));
  return { holdings, rows: lines.length + rowsSkipped, rowsPerDate: 1 };
}

function fromLong(
  { by, groups }: Exclude<Reading, Rows>,
  names: readonly string[] | undefined,
  noun: Noun,
  notes: Warning[],
): Found {
  const byKey = new Map(groups.map((group) => [group.key, group]));
  const holdings = new Map<string, HoldingSeries>();
  const taken = new Set<string>();
  let rows = 0;
  for (const name of names ?? byKey.keys()) {
    if (name === '')
      throw new ParetianError(
        'invalid-data',
        `Some rows have nothing in ${quote(by)}. Fill in that column.`,
      );
    const alike = byKey.has(name)
      ? []
      : groups.filter(({ key }) => foldName(key) === foldName(name));
    const group = byKey.get(name) ?? (alike.length === 1 ? alike[0] : undefined);
    if (!group) throw unknownHolding(noun, name, [...byKey.keys()], by);
    if (taken.has(group.key))
      throw new ParetianError('invalid-option', `The ${noun} ${quote(group.key)} is named twice.`);
    taken.add(group.key);
    if ('error' in group) {
      const { code, finding, advice } = group.error;
      throw new ParetianError(code, `${capitalised(noun)} ${quote(name)}: ${finding}`, { advice });
    }
    const { columns, times, lines, rowsSkipped } = group.rows;
    if (!times) {
      throw new ParetianError(
        'invalid-option',
        `The ${pluralOf(noun)} in ${quote(by)} are aligned by date, but ${quote(name)} has no dates that can be read in just one way.`,
        {
          advice: [
            pass('dateColumn', undefined, 'to name their column'),
            pass('dateOrder', undefined, 'to say how to read them'),
          ],
        },
      );
    }
    holdings.set(name, { values: columns[0], times, lines });
    rows += lines.length + rowsSkipped;
    for (const note of group.notes) {
      if (note.code !== 'dates-repeated')
        notes.push({
          ...note,
          message: `${capitalised(noun)} ${quote(name)}: ${printable(note.finding ?? note.message)}`,
          finding: undefined,
        });
    }
  }
  return { holdings, rows, rowsPerDate: holdings.size };
}

/** Hundreds of holdings may all draw the same remark. */
function condensed(notes: readonly Warning[], noun: Noun): Warning[] {
  const byCode = new Map<string, Warning[]>();
  for (const note of notes) byCode.set(note.code, [...(byCode.get(note.code) ?? []), note]);
  return [...byCode.values()].flatMap((alike) => {
    if (alike.length <= MOST_ALIKE) return alike;
    const [{ code, message, finding = message, advice }] = alike;
    return {
      code,
      advice,
      message: `${finding} The like holds for ${(alike.length - 1).toLocaleString('en-US')} more ${pluralOf(noun)}.`,
    };
  });
}
