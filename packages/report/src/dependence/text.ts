import type { Result } from '@paretian/core';
import type { TailEqualityDetails } from '@paretian/portfolio';
import { formatNumber, formatPercent, roundEstimate } from '../numbers.js';
import { intervalOf } from '../text/fits.js';
import { INDENT, printable, wrap } from '../text/layout.js';
import { padded } from '../text/table.js';
import { isTailDependence, listedPairs, matrixCells, pairName, VERDICT_MEANING } from './words.js';

/** What a result on several series adds to its estimates: the verdict, or the tables of many pairs. */
export function severalSeriesBlocks(result: Result, width: number): string[][] {
  const { verdict, samples, compares } = { ...(result.details as Partial<TailEqualityDetails>) };
  const words = typeof verdict?.text === 'string' ? [wrap(verdict.text, width)] : [];
  if (compares && samples) {
    const rows = samples.map(({ name, n, k, center }) => [
      name,
      ...[n, k, center].map((value) => formatNumber(value)),
    ]);
    return [...words, gridLines([['', 'n', 'k', 'Center'], ...rows])];
  }
  if (!isTailDependence(result)) return [];
  const { details } = result;
  if (details.pairs.length === 1) return words;

  const matrix = matrixCells(details);
  const { heading, shown } = listedPairs(details);
  const confidence = formatPercent(shown[0].chi.interval?.confidence ?? NaN);
  const rows = shown.map((pair) => [
    pairName(pair),
    ...[pair.chi, pair.eta].map((each) => roundEstimate(each).value + intervalOf(each)),
    pair.verdict.kind,
  ]);
  const grid = matrix?.rows.map((cells, i) => [details.names[i], ...cells]) ?? [];
  return [
    matrix ? [matrix.heading, ...gridLines([['', ...details.names], ...grid])] : [],
    [
      `${heading}, with ${confidence} intervals`,
      ...gridLines([['', 'chi', 'eta', 'Limit'], ...rows], 'padEnd'),
    ],
    wrap(VERDICT_MEANING, width),
  ];
}

function gridLines(rows: readonly string[][], pad: 'padStart' | 'padEnd' = 'padStart'): string[] {
  const columns = rows[0].map((_, j) =>
    padded(
      rows.map((cells) => printable(cells[j])),
      j === 0 ? 'padEnd' : pad,
    ),
  );
  return rows.map((_, i) => (INDENT + columns.map((cells) => cells[i]).join('  ')).trimEnd());
}
