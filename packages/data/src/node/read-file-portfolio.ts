import type { Control } from '@paretian/core';
import {
  readAligned,
  type AlignedOptions,
  type FileAlignedSeries,
} from '../portfolio/read-aligned.js';
import {
  readPortfolio,
  type FilePortfolio,
  type ReadPortfolioOptions,
} from '../portfolio/read-portfolio.js';
import { readWeights } from '../portfolio/read-weights.js';
import { sourceAt } from './read-file-column.js';

/**
 * `readPortfolio` for a file, or for standard input if `path` is `-`.
 *
 * @example
 * ```ts
 * import { readFilePortfolio } from '@paretian/data/node';
 *
 * const weights = { close: 1_000_000 };
 * const profits = await readFilePortfolio('prices.csv', { weights, transform: 'simple-returns' });
 * ```
 */
export async function readFilePortfolio(
  path: string,
  options: ReadPortfolioOptions,
  control?: Control,
): Promise<FilePortfolio> {
  return readPortfolio(await sourceAt(path), options, control);
}

/**
 * `readWeights` for a file.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { readFileWeights } from '@paretian/data/node';
 *
 * writeFileSync('weights.csv', 'symbol,weight\nAAA,0.6\nBBB,0.4\n');
 * const weights = await readFileWeights('weights.csv');
 * ```
 */
export async function readFileWeights(
  path: string,
  control?: Control,
): Promise<Map<string, number>> {
  return readWeights(await sourceAt(path), control);
}

/**
 * `readAligned` for a file, or for standard input if `path` is `-`.
 *
 * @example
 * ```ts
 * import { readFileAligned } from '@paretian/data/node';
 *
 * const returns = await readFileAligned('prices.csv', { columns: ['close'], transform: 'log-returns' });
 * ```
 */
export async function readFileAligned(
  path: string,
  options?: AlignedOptions,
  control?: Control,
): Promise<FileAlignedSeries> {
  return readAligned(await sourceAt(path), options, control);
}
