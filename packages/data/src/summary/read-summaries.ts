import { parseSummaries, type GroupSummary } from '@paretian/order-stats';
import { chunksOf, gather, type FileSource } from '../input/bytes.js';
import { decode } from '../input/decode.js';
import { containerOf } from '../input/formats.js';
import { checkStart, textRecords } from './text-records.js';

/**
 * Reads the output of `summaryQuery` or `formatSummaries`, saved as CSV, JSON, JSON Lines or
 * Parquet, and gives one summary for each group. A table without groups gives one, without a key.
 *
 * @throws `invalid-data` if the file is no summary, is cut short, disagrees in its counts, or has a
 * newer format version.
 * @example
 * ```ts
 * import { readSummaries } from '@paretian/data';
 * import { createSummary, formatSummaries } from '@paretian/order-stats';
 *
 * const [{ summary }] = await readSummaries(formatSummaries(createSummary().push([3, 1, 4])));
 * summary.n; // 3
 * ```
 */
export async function readSummaries(source: FileSource): Promise<GroupSummary[]> {
  return parseSummaries(await recordsOf(source));
}

const REMEDY = 'Check that it is a summary';

/** The rows of a file as they are written. Nothing is guessed or skipped, as it is for data. */
export async function recordsOf(source: FileSource, isUnpacked = false): Promise<object[]> {
  if (typeof source === 'string') return textRecords(source);
  const bytes = await gather(chunksOf(source), REMEDY);
  const container = containerOf([...bytes.subarray(0, 8)]);
  if (container === 'gzip' && !isUnpacked) {
    const { gunzip } = await import('../formats/gzip.js');
    return recordsOf(gunzip(chunksOf(bytes)), true);
  }
  if (container === 'parquet') {
    const { parquetRecords } = await import('./parquet-records.js');
    return parquetRecords(new Blob([bytes]));
  }
  let text = '';
  for await (const piece of decode(chunksOf(bytes), undefined, [])) {
    if (text === '') checkStart(piece);
    text += piece;
  }
  return textRecords(text);
}
