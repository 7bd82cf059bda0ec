import {
  columnsBeside,
  countObserved,
  createObservations,
  createSample,
  observationsOf,
  ParetianError,
  parseWeights,
  readColumn,
  readGroups,
  readPortfolio,
  seriesTransforms,
  type Column,
  type Control,
  type Observations,
  type PortfolioSummary,
  type Sample,
} from 'paretian';
import { FIELDS } from './fields.js';
import { isOrdered, type Request } from './request.js';

export type Source = ReturnType<typeof sourceOf> & { portfolio?: PortfolioSummary };

export interface Series {
  readonly data: Sample | Observations;
  readonly source: Source;
  readonly looksLikePrices: boolean;
}

interface Grouped extends Omit<Series, 'data'> {
  readonly by: string;
  /** A group's `series` throws if it could not be read, which fails that group alone. */
  readonly groups: readonly { key: string; series: () => Series }[];
}

export type Reading = Series | Grouped;

/** The numbers to work on, read as the command reads them. */
export async function read(bytes: Blob, request: Request, control: Control): Promise<Reading> {
  refuseRivals(request);
  const { reading, transform, by, observed, holdings, options } = request;
  if ('portfolio' in holdings) {
    const { portfolio, ...rest } = holdings;
    const weights = parseWeights(String(portfolio));
    const data = await readPortfolio(bytes, { ...reading, ...rest, weights, transform }, control);
    const tally = { ...data, name: 'portfolio', warnings: [...data.warnings] };
    const source = { ...sourceOf(request, tally, data.rowsUsed), portfolio: data.summary };
    return { data, source, looksLikePrices: false };
  }
  const how = {
    ...reading,
    ordered: isOrdered({ transform, options }),
    beside: columnsBeside(observed),
  };
  if (by === undefined) return seriesOf(await readColumn(bytes, how, control), request);

  const whole = await readGroups(bytes, { ...how, by }, control);
  const columns = whole.groups.flatMap(({ column }) => column ?? []);
  const rowsUsed = columns.reduce((sum, { values }) => sum + values.length, 0);
  const held = columns.flatMap((column) => {
    try {
      return observe(column, request);
    } catch (error) {
      if (error instanceof ParetianError) return [];
      throw error;
    }
  });
  const priced = columns.filter(({ looksLikePrices }) => looksLikePrices);
  return {
    by: whole.by,
    source: sourceOf(request, { ...whole, name: columns.at(0)?.name ?? '' }, rowsUsed, held),
    looksLikePrices: priced.length > columns.length / 2 && !transform,
    groups: whole.groups.map(({ key, column, error }) => ({
      key,
      series() {
        if (error) throw error;
        return seriesOf(column, request);
      },
    })),
  };
}

function refuseRivals({ transform, by, observed, holdings }: Request) {
  const described = Object.keys(observed).at(0);
  const [option, rival] =
    'portfolio' in holdings
      ? [by === undefined ? described : 'by', 'a portfolio']
      : [transform && described, 'returns or differences'];
  if (option === undefined) return;
  const text = FIELDS[option].label ?? option;
  throw new ParetianError('invalid-option', `${text} cannot be combined with ${rival}.`, {
    subject: { option, text },
  });
}

const observe = (column: Column, { observed }: Request) =>
  Object.keys(observed).length > 0 ? [observationsOf(column, observed)] : [];

function seriesOf(column: Column, request: Request): Series {
  const { transform } = request;
  const held = observe(column, request);
  const values = transform ? seriesTransforms[transform].apply(column.values) : column.values;
  // A change has the date of its later row.
  const times = column.times?.slice(-values.length);
  return {
    data: held.at(0) ?? (times ? createObservations({ values, times }) : createSample(values)),
    source: sourceOf(request, column, column.values.length, held),
    looksLikePrices: column.looksLikePrices && !transform && held.length === 0,
  };
}

/** The record that the command keeps of what it read. */
function sourceOf(
  { file, reading, transform, by, holdings, observed }: Request,
  { name, rowsSkipped, warnings }: Pick<Column, 'name' | 'rowsSkipped' | 'warnings'>,
  rowsUsed: number,
  held: Observations[] = [],
) {
  return {
    file: file.name,
    column: name,
    rowsUsed,
    rowsSkipped,
    ...(held.length > 0 && { observed: countObserved(held) }),
    transform: transform ?? 'none',
    options: {
      ...reading,
      ...(transform && { transform }),
      ...(by && { by }),
      ...holdings,
      ...observed,
    },
    warnings,
  };
}

/** What the numbers are: in full for a heading, and in short for an axis. */
export function namesOf({ column, portfolio }: Source, { file, transform }: Request) {
  const place = file.origin === 'pasted' ? 'the pasted text' : file.name;
  const origin = `${portfolio ? 'a portfolio' : `"${column}"`} in ${place}`;
  const change = transform ? seriesTransforms[transform].title : portfolio && 'Returns';
  return { title: change ? `${change} of ${origin}` : origin, label: change ?? column };
}
