import type { AnyAnalysis } from '@paretian/analysis';
import { formatNumber, formatPValue } from '../numbers.js';
import { section } from './fits.js';
import { INDENT } from './layout.js';
import { padded } from './table.js';

const HYPOTHESES = {
  stability: 'The law is stable',
  normality: 'It is normal, if stable',
  serialDependence: 'The values are independent',
  clustering: 'Their sizes are independent',
} as const;

/** Each hypothesis with the p-value of its test. */
export function testBlock({ tests }: AnyAnalysis): string[] {
  const rows = (Object.keys(HYPOTHESES) as (keyof typeof HYPOTHESES)[]).flatMap((name) => {
    const p = tests[name]?.estimates.pValue.value;
    return p === undefined ? [] : [{ label: INDENT + HYPOTHESES[name], p: formatPValue(p) }];
  });
  if (rows.length === 0) return [];
  const labels = padded(['Tests', ...rows.map(({ label }) => label)], 'padEnd');
  const values = padded(['p-value', ...rows.map(({ p }) => p)], 'padStart');
  return labels.map((label, i) => `${label}  ${values[i]}`);
}

/** Alpha on sums of neighbouring values. */
export function summationBlock({ summation }: AnyAnalysis, width: number): string[] {
  if (!summation || summation.fits.length < 2) return [];
  return section(
    'Summation check (alpha fitted to sums of neighbouring values)',
    summation.fits.map(({ terms, n, alpha }) => ({
      label: terms === 1 ? 'the data' : `sums of ${terms}`,
      estimate: alpha,
      extras: { n: formatNumber(n) },
    })),
    summation.rises
      ? 'Alpha rises, as under a stable law it would not.'
      : 'Alpha shows no real rise, as under a stable law.',
    width,
  );
}
