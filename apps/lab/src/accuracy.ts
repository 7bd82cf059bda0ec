// Prints the worst error of the stable law over its tolerance, by region and route, as Markdown.
// Usage: npm run lab -- accuracy [FILE...], with CSV files laid out as the fixtures, the default.
import { readdirSync, readFileSync } from 'node:fs';
import { stable, type StableLaw } from 'paretian';
import { printRow } from './simulation/markdown.js';

const FIXTURES = new URL('../../../packages/stable-dist/test/fixtures/', import.meta.url);
const QUANTITIES = ['pdf', 'logpdf', 'cdf', 'sf'] as const;
/** Short arrays are computed point by point; one of this length takes the fitted route. */
const ARRAY_LENGTH = 4096;
const SMALLEST_INVERTED = 1e-300;

type Quantity = (typeof QUANTITIES)[number];
type Row = Record<Quantity | 'alpha' | 'beta' | 'x' | 'cond', number>;
type Route = (method: StableLaw['pdf'], argument: number) => number;

const ROUTES: Record<string, Route> = {
  'Single numbers': (method, x) => method(x),
  Arrays: (method, x) => method(new Float64Array(ARRAY_LENGTH).fill(x))[ARRAY_LENGTH - 1],
};

function fixtureFiles(): URL[] {
  const names = readdirSync(FIXTURES).filter((name) => /^stable-s0.*\.csv$/.test(name));
  return names
    .sort()
    .reverse()
    .map((name) => new URL(name, FIXTURES));
}

function readRegions(files: readonly (string | URL)[]): Map<string, Row[]> {
  const regions = new Map<string, Row[]>();
  for (const file of files) {
    for (const line of readFileSync(file, 'utf8').trim().split('\n').slice(1)) {
      const [region, ...cells] = line.replace('-inf', '-Infinity').split(',');
      const [alpha, beta, x, pdf, logpdf, cdf, sf, cond] = cells.map(Number);
      const rows = regions.get(region) ?? [];
      rows.push({ alpha, beta, x, pdf, logpdf, cdf, sf, cond });
      regions.set(region, rows);
    }
  }
  return regions;
}

/** The share of the tolerance in docs/validation.md that a value uses. */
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

/** Likewise for the quantile of the smaller tail: the relative change in p that its error makes. */
function quantileShare(row: Row, law: StableLaw, route: Route): number {
  const p = Math.min(row.cdf, row.sf);
  if (p < SMALLEST_INVERTED) return 0;
  const x = route(p === row.cdf ? law.quantile : law.isf, p);
  const error = Math.exp(Math.log(Math.abs(x - row.x)) + row.logpdf - Math.log(p));
  return error / (1e-12 * Math.max(1, row.cond));
}

/** The worst share for each quantity, and last for the quantile. */
function worstShares(rows: readonly Row[], route: Route): number[] {
  const shares = rows.map((row) => {
    const law = stable({ alpha: row.alpha, beta: row.beta, parameterization: 'S0' });
    return [
      ...QUANTITIES.map((name) => shareOfTolerance(row, name, route(law[name], row.x))),
      quantileShare(row, law, route),
    ];
  });
  return shares.reduce((worst, next) => worst.map((share, i) => Math.max(share, next[i])));
}

const given = process.argv.slice(2);
const regions = readRegions(given.length > 0 ? given : fixtureFiles());
const headings = ['region', 'rows', ...QUANTITIES, 'quantile'];
for (const [title, route] of Object.entries(ROUTES)) {
  console.log(`\n### ${title}\n`);
  printRow(headings);
  printRow(headings.map((_, i) => (i === 0 ? '---' : '---:')));
  for (const [region, rows] of regions) {
    const shares = worstShares(rows, route);
    printRow([region, rows.length, ...shares.map((share) => share.toFixed(3))]);
    if (!(Math.max(...shares) <= 1)) process.exitCode = 1;
  }
}
