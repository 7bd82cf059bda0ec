import type { RiskContributions } from '@paretian/portfolio';
import { contributionTables } from '../contributions.js';
import { INDENT, printable, wrap } from './layout.js';
import { padded } from './table.js';

const MOST_ROWS = 10;

/** The figures that a result splits among its holdings. What a split rests on is said once. */
export function contributionBlocks(
  result: object & { contributions?: readonly RiskContributions[] },
  width: number,
  isWhole = false,
): string[][] {
  const tables = contributionTables(result.contributions ?? [], isWhole ? Infinity : MOST_ROWS);
  return tables.map(({ heading, columns, notes }, table) => {
    const cells = columns.map((column, at) =>
      padded(column.map(printable), at === 0 ? 'padEnd' : 'padStart'),
    );
    const said = tables.slice(0, table).flatMap((earlier) => earlier.notes);
    const news = notes.filter((note) => !said.includes(note));
    return [
      ...wrap(heading, width),
      ...cells[0].map((_, row) =>
        (INDENT + cells.map((column) => column[row]).join('  ')).trimEnd(),
      ),
      ...(news.length > 0 ? wrap(news.join(' '), width, INDENT) : []),
    ];
  });
}
