import type { RiskContributions } from '@paretian/portfolio';
import { contributionTable, figureName } from '../contributions.js';
import { INDENT, printable, wrap } from './layout.js';
import { padded } from './table.js';

const MOST_ROWS = 12;

/** One table for each figure that a result splits among its holdings. */
export function contributionBlocks(
  result: object & { contributions?: readonly RiskContributions[] },
  width: number,
  isWhole = false,
): string[][] {
  return (result.contributions ?? []).map((split) => {
    const { headings, rows } = contributionTable(split, isWhole ? Infinity : MOST_ROWS);
    const columns = headings.map((heading, at) =>
      padded(
        [heading, ...rows.map((cells) => printable(cells[at]))],
        at === 0 ? 'padEnd' : 'padStart',
      ),
    );
    return [
      ...wrap(`${figureName(split)}, by holding`, width),
      ...columns[0].map((_, row) =>
        (INDENT + columns.map((cells) => cells[row]).join('  ')).trimEnd(),
      ),
      ...wrap(split.basis, width, INDENT),
    ];
  });
}
