import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { parseSummaries, type GroupSummary } from '@paretian/order-stats';
import { recordsOf } from '../summary/read-summaries.js';
import { listFolder } from './folder.js';
import { sourceAt } from './read-file-column.js';

/**
 * `readSummaries` for a file, for a folder of parts such as Spark writes, or for standard input if
 * `path` is `-`.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises';
 * import { readFileSummaries } from '@paretian/data/node';
 * import { createSummary, formatSummaries } from '@paretian/order-stats';
 *
 * await writeFile('summary.csv', formatSummaries(createSummary().push([3, 1, 4])));
 * const [{ summary }] = await readFileSummaries('summary.csv');
 * summary.n; // 3
 * ```
 */
export async function readFileSummaries(path: string): Promise<GroupSummary[]> {
  const found = path === '-' ? undefined : await stat(path).catch(() => undefined);
  const source = await sourceAt(path);
  if (!found?.isDirectory()) return parseSummaries(await recordsOf(source));
  const { parts, others } = await listFolder(path);
  const tables: object[][] = [];
  for (const { blob } of parts) tables.push(await recordsOf(blob));
  for (const name of others) tables.push(await recordsOf(await sourceAt(join(path, name))));
  return parseSummaries(tables.flat());
}
