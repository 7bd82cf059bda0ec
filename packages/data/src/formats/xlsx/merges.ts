import { kindOf } from '../../cells/kind.js';
import type { Row } from '../../input/rows.js';
import { rowOf } from '../cells.js';

/** Cells of one row that are shown as one. */
export interface Merge {
  line: number;
  first: number;
  last: number;
}

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)/g;

/** "C7" is in column 2. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

export function mergesOf(xml: string): Merge[] {
  return [...xml.matchAll(MERGE)]
    .filter(([, first, top, last, bottom]) => top === bottom && first !== last)
    .map(([, first, top, last]) => ({ line: +top, first: columnOf(first), last: columnOf(last) }));
}

/** Repeats a merged heading above each heading under it. A title across the whole table is left. */
export function spreadHeadings(rows: readonly Row[], merges: readonly Merge[]): Row[] {
  const isData = ({ cells }: Row) => cells.some((cell) => kindOf(cell) === 'number');
  const end = rows.findIndex(isData);
  return rows.map((row, at) => {
    const below = rows.at(at + 1);
    if (at >= end || below?.line !== row.line + 1) return row;
    const cells = [...row.cells];
    const start = below.cells.findIndex(Boolean);
    for (const { line, first, last } of merges) {
      if (line !== row.line || !cells[first]) continue;
      const isTitle = first <= start && row.cells.filter(Boolean).length === 1;
      const names = below.cells.slice(first, last + 1).filter(Boolean);
      if (isTitle || names.length < 2 || at + 1 === end) continue;
      while (cells.length < Math.min(last + 1, below.cells.length)) cells.push('');
      cells.fill(cells[first], first, last + 1);
    }
    return rowOf(row.line, cells);
  });
}
