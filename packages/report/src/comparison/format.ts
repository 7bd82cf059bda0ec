import type { FitComparison, RankedFit } from '@paretian/fitting';
import { formatNumber } from '../numbers.js';
import { paintHeadings } from '../text/color.js';
import { bulletList, INDENT, joinBlocks, widthOf, wrap, type TextOptions } from '../text/layout.js';
import { padded } from '../text/table.js';
import {
  boundariesOf,
  cautionsOf,
  leadersOf,
  leftOutOf,
  legendOf,
  parametersOf,
  rankingOf,
} from './words.js';

/**
 * A comparison of fits as text: the verdict, the ranking, the parameters of the leaders, and what
 * was left out or lies on a boundary.
 *
 * @example
 * ```ts
 * import { compareFits } from '@paretian/analysis';
 * import { lognormal } from '@paretian/laws';
 * import { formatFits } from '@paretian/report';
 *
 * const text = formatFits(compareFits(lognormal().sample(500, { seed: 1 })), { title: 'Claims' });
 * ```
 */
export function formatFits(comparison: FitComparison, options: TextOptions = {}): string {
  const { n, fits, verdict, roundedTo } = comparison;
  const width = widthOf(options);
  const headed = (lines: string[]) => paintHeadings(lines, 'heading', options);
  const title = `${options.title ?? 'Fitted distributions'}: ${formatNumber(n)} values`;
  return joinBlocks([
    [...headed(wrap(title, width)), ...wrap(verdict, width)],
    rankingLines(fits),
    wrap(legendOf(fits, roundedTo), width),
    headed(bulletList('Parameters of the leaders', leadersOf(fits).map(parametersOf), width)),
    headed(bulletList('On a boundary', boundariesOf(fits), width)),
    headed(bulletList('Left out', leftOutOf(comparison), width)),
    paintHeadings(bulletList('Warnings', cautionsOf(comparison), width), 'caution', options),
  ]);
}

/** The ranking among the details of an analysis. */
export function rankingBlock(fits: readonly RankedFit[] | undefined, width: number): string[] {
  if (!fits) return [];
  const notes = [legendOf(fits), ...boundariesOf(fits).map((one) => `On a boundary, ${one}.`)];
  return ['Families by AIC', ...rankingLines(fits), ...wrap(notes.join(' '), width, INDENT)];
}

function rankingLines(fits: readonly RankedFit[]): string[] {
  const { headings, rows } = rankingOf(fits);
  const columns = headings.map((heading, i) =>
    padded([heading, ...rows.map((row) => row[i])], i === 0 ? 'padEnd' : 'padStart'),
  );
  return columns[0].map((_, i) => (INDENT + columns.map((cells) => cells[i]).join('  ')).trimEnd());
}
