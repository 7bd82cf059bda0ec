import type { Observations } from '@paretian/core';
import { observationsOf, type Column } from '@paretian/data';
import { readFileColumn, readFilePortfolio } from '@paretian/data/node';
import { seriesTransforms } from '@paretian/time-series';
import { checkSampleSize } from '../extremes/sample-size.js';
import { streamInto } from '../extremes/stream.js';
import { flagFor } from '../flags.js';
import { atPlaces } from '../places.js';
import { portfolioOf, seriesOfPortfolio } from '../portfolio.js';
import { placesOf, seriesOf, type Series } from '../series.js';
import { refuseSummary } from '../summary/unflagged.js';
import { settingsOf, type Input, type Manner } from './flags.js';
import { reading, sourceOf, tellWhatWasRead } from './tell.js';

/** Reads a file as the flags say. */
export type ReadSeries = (file: string, manner?: Manner) => Promise<Series>;

export const NO_VALUES = new Float64Array(0);

export async function readSeries(input: Input, file: string, manner: Manner = {}): Promise<Series> {
  await refuseSummary(file, input.command);
  const { transform, options } = settingsOf(input, manner);
  const combined = await readHoldings(input, file, manner);
  if (combined) return combined;
  const { into, largestOf } = manner;
  if (into) {
    const apply = transform && seriesTransforms[transform].apply;
    const scanned = await reading(input, (control) =>
      streamInto(into, file, options, apply, control),
    );
    const source = sourceOf(input, file, scanned, scanned.n);
    tellWhatWasRead(source, scanned.looksLikePrices, input.io);
    return { values: NO_VALUES, data: NO_VALUES, places: { noun: 'line' }, source };
  }
  const whole = await reading(input, (control) => readFileColumn(file, options, control));
  const column = largestOf === undefined ? whole : checkSampleSize(whole, largestOf);
  const held = observe(input, file, column);
  const source = sourceOf(input, file, column, column.values.length, held);
  tellWhatWasRead(source, column.looksLikePrices && largestOf === undefined, input.io);
  return seriesOf(column, source, held.at(0));
}

/** Nothing, unless the flags name a portfolio. */
export async function readHoldings(
  input: Input,
  file: string,
  manner: Manner,
): Promise<Series | undefined> {
  const { command, io, ofPortfolio, observed } = input;
  const { transform, by, options } = settingsOf(input, manner);
  const option = by === undefined ? Object.keys(observed).at(0) : 'by';
  const ofEnds = manner.into ? '--stream' : manner.largestOf ? '--largest-of' : undefined;
  const wanted = await portfolioOf(ofPortfolio, option ? flagFor(command, option, 'data') : ofEnds);
  if (!wanted) return undefined;
  const portfolio = await reading(input, (control) =>
    readFilePortfolio(file, { ...options, ...wanted, transform }, control),
  );
  const { summary, rowsUsed, rowsSkipped, warnings } = portfolio;
  const tally = { name: 'portfolio', rowsSkipped, warnings: [...warnings] };
  const source = { ...sourceOf(input, file, tally, rowsUsed), portfolio: summary };
  tellWhatWasRead(source, false, io);
  return seriesOfPortfolio(portfolio, source);
}

/** None or one: the rows of a column as the flags say that they were observed. */
export function observe({ observed }: Input, file: string, column: Column): Observations[] {
  if (Object.keys(observed).length === 0) return [];
  return [atPlaces(placesOf(column, file), () => observationsOf(column, observed))];
}
