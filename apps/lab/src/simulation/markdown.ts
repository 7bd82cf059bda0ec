type Cells = readonly (string | number | undefined)[];

export const percent = (share = NaN): string => (100 * share).toFixed(1);

export function printRow(cells: Cells): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Prints a table; further rows can follow with `printRow`. */
export function printTable(heading: Cells, rows: readonly Cells[] = []): void {
  console.log();
  [heading, heading.map(() => '---'), ...rows].forEach(printRow);
}
