import type { Estimate } from '@paretian/core';
import { formatPercent, roundEstimate } from '../numbers.js';
import { INDENT, printable } from './layout.js';

/** One estimate in a table. */
export interface Row {
  readonly label: string;
  readonly estimate: Estimate;
  /** Further numbers, by the heading of their column. */
  readonly extras?: Readonly<Partial<Record<string, string>>>;
}

const GAP = '  ';

/** Estimates with their errors and intervals. A column that no row fills is left out. */
export function estimateTable(rows: readonly Row[]): string[] {
  if (rows.length === 0) return [];
  const rounded = rows.map(({ estimate }) => roundEstimate(estimate));
  const numbers = (part: keyof (typeof rounded)[0]) => aligned(rounded.map((row) => row[part]));
  const extraHeadings = new Set(rows.flatMap(({ extras = {} }) => Object.keys(extras)));
  const columns = [
    padded(['', ...rows.map(({ label }) => printable(label))], 'padEnd'),
    column('Estimate', numbers('value')),
    column('Std. error', numbers('standardError')),
    intervalColumn(rows, numbers('lower'), numbers('upper')),
    ...[...extraHeadings].map((heading) =>
      column(heading, aligned(rows.map(({ extras }) => extras?.[heading]))),
    ),
  ].filter((cells) => cells.length > 0);

  return columns[0].map((_, i) => (INDENT + columns.map((cells) => cells[i]).join(GAP)).trimEnd());
}

function intervalColumn(rows: readonly Row[], lower: string[], upper: string[]): string[] {
  const confidences = rows.map(({ estimate: { interval } }) =>
    interval ? formatPercent(interval.confidence) : '',
  );
  const distinct = [...new Set(confidences.filter(Boolean))];
  const isShared = distinct.length === 1;
  const cells = confidences.map(
    (confidence, i) =>
      confidence && `${lower[i]} to ${upper[i]}${isShared ? '' : ` (${confidence})`}`,
  );
  return column(isShared ? `${distinct[0]} interval` : 'Interval', padded(cells, 'padEnd'));
}

function column(heading: string, cells: readonly string[]): string[] {
  return cells.some((cell) => cell.trim()) ? padded([heading, ...cells], 'padStart') : [];
}

/** Pads numbers to one width, with their points in line, or their ends if some are in thousands. */
function aligned(given: readonly (string | undefined)[]): string[] {
  const numbers = given.map((text) => text ?? '');
  if (numbers.some((text) => text.includes(','))) return padded(numbers, 'padStart');
  const wholes = numbers.map((text) => /^-?\d*/.exec(text)?.[0] ?? '');
  const fractions = numbers.map((text, i) => text.slice(wholes[i].length));
  const right = padded(fractions, 'padEnd');
  return padded(wholes, 'padStart').map((left, i) => left + right[i]);
}

export function padded(cells: readonly string[], pad: 'padStart' | 'padEnd'): string[] {
  const width = cells.reduce((most, cell) => Math.max(most, cell.length), 0);
  return cells.map((cell) => cell[pad](width));
}
