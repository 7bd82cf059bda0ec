import { readFileAligned } from '@paretian/data/node';
import { nounOf, type Series } from '../series.js';
import { refuseSummary } from '../summary/unflagged.js';
import { settingsOf, type Input, type Manner } from './flags.js';
import { reading, sourceOf, tellWhatWasRead } from './tell.js';

/** Several series on the dates that they share. `--column` has named them, if `usesColumn`. */
export async function readAligned(
  input: Input,
  file: string,
  manner: Manner,
  names: string[] | undefined,
  usesColumn: boolean,
): Promise<Series> {
  await refuseSummary(file, input.command);
  const { transform, options: all } = settingsOf(input, manner);
  const { column, ...rest } = all;
  const holdingColumn = input.ofPortfolio.holdingColumn as string | undefined;
  const options = {
    ...rest,
    transform,
    holdingColumn,
    columns: names,
    ...(!usesColumn && { column }),
  };
  const columns = await reading(input, (control) => readFileAligned(file, options, control));
  const { lines, times, rowsUsed, rowsSkipped, warnings } = columns;
  const tally = { name: columns.names.join(', '), rowsSkipped, warnings: [...warnings] };
  const whole = sourceOf(input, file, tally, rowsUsed);
  const given = { ...whole.options, ...(usesColumn && { column: undefined }) };
  const source = { ...whole, columns: columns.names, options: given };
  tellWhatWasRead(source, columns.looksLikePrices, input.io);
  const values = Float64Array.from(columns.columns[columns.names[0]]);
  return { values, data: values, columns, places: { lines, times, noun: nounOf(file) }, source };
}
