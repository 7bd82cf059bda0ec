// Prints the worst error of the stable law over its tolerance, by region and route, as Markdown.
import { readdirSync, readFileSync } from 'node:fs';
import { stable } from 'paretian';

const FIXTURES = new URL('../../../packages/stable-dist/test/fixtures/', import.meta.url);
const QUANTITIES = ['pdf', 'logpdf', 'cdf', 'sf'] as const;
/** Short arrays are computed point by point; one of this length takes the fitted route. */
const ARRAY_LENGTH = 4096;

type Quantity = (typeof QUANTITIES)[number];
type Row = Record<Quantity | 'alpha' | 'beta' | 'x' | 'cond', number>;

function readRegions(): Map<string, Row[]> {
  const regions = new Map<string, Row[]>();
  const files = readdirSync(FIXTURES).filter((name) => /^stable-s0.*\.csv$/.test(name));
  for (const file of files.sort().reverse()) {
    for (const line of readFileSync(new URL(file, FIXTURES), 'utf8').trim().split('\n').slice(1)) {
      const [region, ...cells] = line.replace('-inf', '-Infinity').split(',');
      const [alpha, beta, x, pdf, logpdf, cdf, sf, cond] = cells.map(Number);
      const rows = regions.get(region) ?? [];
      rows.push({ alpha, beta, x, pdf, logpdf, cdf, sf, cond });
      regions.set(region, rows);
    }
  }
  return regions;
}

/** The share of the tolerance in docs/accuracy.md that a value uses. */
function shareOfTolerance(row: Row, quantity: Quantity, value: number): number {
  const reference = row[quantity];
  if (value === reference) return 0;
  const size = quantity === 'logpdf' ? 1 : reference;
  const growth = Math.max(1, row.cond, quantity === 'logpdf' ? Math.abs(reference) : 0);
  // A subnormal reference is allowed its last place; a reference of 0 is allowed nothing.
  const tolerance = Math.max(1e-12 * growth * size, size > 0 ? Number.MIN_VALUE : 0);
  const share = Math.abs(value - reference) / tolerance;
  return Number.isNaN(share) ? Infinity : share;
}

/** The worst share for each quantity: first by the single-number route, then by the array route. */
function worstShares(rows: readonly Row[]): number[] {
  const single = QUANTITIES.map(() => 0);
  const array = QUANTITIES.map(() => 0);
  const points = new Float64Array(ARRAY_LENGTH);
  for (const row of rows) {
    const law = stable({ alpha: row.alpha, beta: row.beta, parameterization: 'S0' });
    points.fill(row.x);
    QUANTITIES.forEach((quantity, i) => {
      single[i] = Math.max(single[i], shareOfTolerance(row, quantity, law[quantity](row.x)));
    });
    QUANTITIES.forEach((quantity, i) => {
      const last = law[quantity](points)[ARRAY_LENGTH - 1];
      array[i] = Math.max(array[i], shareOfTolerance(row, quantity, last));
    });
  }
  return [...single, ...array];
}

function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

const headings = ['region', 'rows', ...QUANTITIES, ...QUANTITIES.map((name) => `array ${name}`)];
printRow(headings);
printRow(headings.map((_, i) => (i === 0 ? '---' : '---:')));
for (const [region, rows] of readRegions()) {
  const shares = worstShares(rows);
  printRow([region, rows.length, ...shares.map((share) => share.toFixed(3))]);
  if (Math.max(...shares) > 1) process.exitCode = 1;
}
