import type { FitComparison, RankedFit } from '@paretian/fitting';
import { formatNumber, formatPValue } from '../numbers.js';

const MOST_LEADERS = 3;
const SIDES = ['lower', 'upper'] as const;
const TEST_NAMES = { 'anderson-darling': 'Anderson-Darling', 'chi-square': 'chi-square' };

/** The fits whose parameters and curves are shown. */
export const leadersOf = (fits: readonly RankedFit[]) => fits.slice(0, MOST_LEADERS);

const percent = (share: number) => `${Number((100 * share).toFixed(share > 0.9995 ? 2 : 1))}%`;
const tenths = (x: number) => (Math.abs(x) < 1e9 ? x.toFixed(1) : x.toExponential(3));

/** The ranking as headings and rows of text. The last row holds the data's own quantiles. */
export function rankingOf(fits: readonly RankedFit[]) {
  const marks = SIDES.flatMap((side) => {
    const mark = fits[0].tails[side];
    return mark ? [{ side, ...mark }] : [];
  });
  const isTested = fits.some(({ goodnessOfFit }) => goodnessOfFit);
  const ifTested = (cell: string) => (isTested ? [cell] : []);
  const headings = [
    ...['Family', 'AIC', 'Gap', 'p (gap)', ...ifTested('p (fit)')],
    ...marks.map(({ side, tailProbability: p }) => percent(side === 'upper' ? 1 - p : p)),
  ];
  const rows = fits.map(({ law, aic, deltaAic, gap, goodnessOfFit, tails }) => [
    law,
    tenths(aic),
    gap ? tenths(deltaAic) : 'best',
    gap ? formatPValue(gap.pValue) : '',
    ...ifTested(goodnessOfFit ? formatPValue(goodnessOfFit.pValue) : 'none'),
    ...marks.map(({ side }) => (tails[side] ? formatNumber(tails[side].fitted, 3) : 'none')),
  ]);
  const observed = marks.map((mark) => formatNumber(mark.observed, 3));
  if (marks.length > 0) rows.push(['the data', '', '', '', ...ifTested(''), ...observed]);
  return { headings, rows };
}

/** How to read the ranking. */
export function legendOf(fits: readonly RankedFit[], roundedTo?: number): string {
  const test = fits.find(({ goodnessOfFit }) => goodnessOfFit)?.goodnessOfFit?.test;
  return [
    'A gap in AIC with p above 0.05 is within chance.',
    test && `A fit with p below 0.05 is rejected (${TEST_NAMES[test]}, allowing for the fitting).`,
    Object.keys(fits[0].tails).length > 0 && 'The percentages head far quantiles.',
    roundedTo && `Each value counts as rounded to a step of ${formatNumber(roundedTo)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function parametersOf({ law, estimates, fitted }: RankedFit): string {
  const values = fitted.map((name) => `${name} = ${formatNumber(estimates[name].value, 4)}`);
  return `${law}: ${values.join(', ') || 'no parameter is fitted'}`;
}

export function boundariesOf(fits: readonly RankedFit[]): string[] {
  return fits.flatMap(({ law, boundaries }) => {
    const limits = boundaries.map(
      ({ parameter, limit, attained }) =>
        `${parameter} ${attained ? 'is' : 'tends to'} ${formatNumber(limit)}`,
    );
    return limits.length > 0 ? `${law}: ${limits.join(', ')}` : [];
  });
}

/** The families that were left out, those with the same reason together. */
export function leftOutOf({ leftOut }: FitComparison): string[] {
  return [...new Set(leftOut.map(({ reason }) => reason))].map((shared) => {
    const laws = leftOut.filter(({ reason }) => reason === shared).map(({ law }) => law);
    return `${laws.join(', ')}: ${shared}`;
  });
}

/** The warnings on the whole comparison, and on its leaders but for their boundaries. */
export function cautionsOf({ fits, warnings }: FitComparison): string[] {
  const own = leadersOf(fits).flatMap(({ law, warnings: all }) =>
    all.filter(({ code }) => code !== 'on-boundary').map(({ message }) => `${law}: ${message}`),
  );
  return [...warnings.map(({ message }) => message), ...own];
}
