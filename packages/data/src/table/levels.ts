import type { Kind } from '../cells/kind.js';
import { SCALES } from '../cells/units.js';
import type { Row } from '../input/rows.js';
import { foldName } from '../text.js';

const MARKED_UNIT = /^(?:[[(].*[\])]|(?:in )?(?:%|\p{Sc}|USD|EUR|GBP|CHF|JPY))$/u;
const MEASURE =
  /^(?:[a-zµ]{1,4}\^?[23²³]?\/[a-z]{1,3}\^?[23²³]?|m\^?[23²³]|°\w?|deg(?:rees?)?_?[a-z]*|[hk]?Pa|mbar|[kMG]?Wh?|ft|cfs|cms|mph|kts?|knots|nmi|ppm|pct|percent|bps?|UTC|yr|mo|dy|y{2,4}[-/mdy]*)$/i;
/** What pandas writes for a cell under a merged one. */
const UNNAMED = /^Unnamed: \d+(?:_level_\d+)?$/;

/** "(EUR)", "[m]" or "in %", which cannot be a name. */
export function isMarkedUnit(cell: string): boolean {
  return MARKED_UNIT.test(cell);
}

/** Whether most cells of a row are units. */
export function isUnitRow({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== '' && cell !== '-');
  const isUnit = (cell: string) =>
    isMarkedUnit(cell) || MEASURE.test(cell) || SCALES.some((scale) => scale.has(cell));
  return filled.filter(isUnit).length > filled.length / 2;
}

/** Whether a row gives each column of numbers a name of its own. */
export function namesEach({ cells }: Row, kinds: readonly Kind[]): boolean {
  const names = kinds.flatMap((kind, index) => {
    const cell = cells.at(index) ?? '';
    if (kind !== 'number' || (index === 0 && cell === '')) return [];
    return UNNAMED.test(cell) ? '' : foldName(cell);
  });
  return !names.includes('') && new Set(names).size === names.length;
}

/**
 * The headings of each column from the top down, in a header of several rows. A merged cell is saved
 * in its first column only, so an upper heading also covers the blanks to its right.
 */
export function levelsOf(rows: readonly Row[], kinds: readonly Kind[]): string[][] {
  const levels = kinds.map((): string[] => []);
  rows.forEach(({ cells }, depth) => {
    const lower = rows.slice(depth + 1);
    let spanning = '';
    kinds.forEach((kind, index) => {
      const cell = (cells.at(index) ?? '').replace(UNNAMED, '');
      const heading = cell || (lower.some((row) => row.cells.at(index)) ? spanning : '');
      spanning = index === 0 && kind !== 'number' ? '' : heading;
      if (heading !== '') levels[index].push(heading.replace(/\s+/g, ' '));
    });
  });
  return levels;
}

/** Whether `wanted` is some of a column's headings, in any order: "Close", "BBB Close", "Close_BBB". */
export function isNamedBy(levels: readonly string[], wanted: string): boolean {
  const words = (text: string) => ` ${foldName(text.replace(/[_/,:|.()[\]'"]/g, ' '))} `;
  const rest = levels
    .map(words)
    .sort((a, b) => b.length - a.length)
    .reduce((text, level) => text.replace(level, ' '), words(wanted));
  return rest === ' ';
}
