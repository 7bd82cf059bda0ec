import type { Row } from '../input/rows.js';

const RULE = /^(?:[-=_+|: ]{3,}|```\w*)$/;
const COMMENT = /^(?:#(?!N\/?A\b|[A-Z/0]+[!?]|#{3,}$)|\/\/)/i;
const TOTAL =
  /^(?:(?:grand|sub)[- ]?)?(?:totals?|totale|totaal|totalt|sum|summe|suma|somme|gesamt(?:summe|ergebnis)?|insgesamt|i alt|razem|итого|合計|合计|总计|average|avg|mean|median|mittelwert|moyenne|count|min(?:imum)?|max(?:imum)?|st(?:d|\.)? ?dev)(?: *\(.*\)| \d+| général| general)? ?:?$/i;

/** Nothing but separators, or a line drawn across the table, or Markdown's fence around it. */
export function isBlank({ cells, text }: Row): boolean {
  return cells.every((cell) => cell === '') || RULE.test(text);
}

/** Starts with # or //, but not with a spreadsheet's #N/A, #DIV/0! or #####, or a column named "#". */
export function isComment({ cells, text }: Row): boolean {
  return COMMENT.test(cells[0]) && !/^"?#"?[,;]"?\p{L}/u.test(text);
}

/** A comment, or else a row whose first cell is a name such as "#7". */
export function mayBeHashName({ cells }: Row): boolean {
  return /^#\w/.test(cells[0]);
}

/** "Total", "Average" and the like. */
export function isTotalLabel(cell: string): boolean {
  // Digits and signs sort before every letter.
  return cell >= 'A' && TOTAL.test(cell);
}

/** The number of cells up to the last that holds something. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

/** The cells of one column; an empty one where a row is short. */
export function cellsAt(rows: readonly Row[], index: number): string[] {
  return rows.map(({ cells }) => cells.at(index) ?? '');
}
