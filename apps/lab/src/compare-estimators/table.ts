export const percent = (share: number, decimals = 0): string =>
  Number.isNaN(share) ? '–' : (100 * share).toFixed(decimals);

export const sizeHeading = (size: number): string => `n = ${size.toLocaleString('en-US')}`;

export function printTable(headings: readonly string[], rows: readonly string[][]): void {
  const rule = headings.map((_, column) => (column === 0 ? '---' : '--:'));
  for (const cells of [headings, rule, ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}
