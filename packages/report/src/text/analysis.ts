import type { Analysis } from '@paretian/analysis';
import type { Result } from '@paretian/core';
import { omissionsOf, warningsOf } from '../findings.js';
import { formatNumber } from '../numbers.js';
import { tailMethodsOf } from '../tables.js';
import { bulletList, INDENT, joinBlocks, widthOf, wrap, type TextOptions } from './layout.js';
import { riskBlock } from './risk.js';
import { estimateTable, type Row } from './table.js';

interface Section {
  heading: string;
  rows: Row[];
  note: string;
}

/**
 * An analysis as one screen of text: the verdict, the stable fit, the index of each tail, the risk,
 * and then the warnings and the parts that have no answer. Numbers are rounded to what their error supports.
 *
 * @example
 * console.log(formatAnalysis(analyze(returns, { tail: 'lower' }), { title: 'Daily returns' }));
 */
export function formatAnalysis(analysis: Analysis, options: TextOptions = {}): string {
  const width = widthOf(options);
  const sections = [stableSection(analysis), tailSection(analysis)]
    .filter(({ rows }) => rows.length > 0)
    .map(({ heading, rows, note }) => [
      ...wrap(heading, width),
      ...estimateTable(rows),
      ...wrap(note, width, INDENT),
    ]);
  return joinBlocks([
    wrap(
      `${options.title ?? 'Analysis'}: ${formatNumber(analysis.n)} values${analysis.garch ? ', as residuals of a GARCH(1,1) fit' : ''}`,
      width,
    ),
    bulletList('Verdict', Object.values(analysis.verdict.text), width),
    ...sections,
    riskBlock(analysis, width),
    bulletList('Warnings', warningsOf(analysis), width),
    bulletList('Left out', omissionsOf(analysis), width),
  ]);
}

function stableSection({ stable, options, summation }: Analysis): Section {
  return {
    heading: `Stable law (maximum likelihood, ${options.parameterization} parameters)`,
    rows: ['alpha', 'beta', 'scale', 'location'].flatMap((label) =>
      rowOf(stable, label, { label }),
    ),
    note:
      'An alpha of 2 is the normal law, and less is heavier-tailed; beta is the skew.' +
      describeSummation(summation),
  };
}

function describeSummation(summation: Analysis['summation']): string {
  const sums = summation?.fits.slice(1) ?? [];
  if (sums.length === 0) return '';
  const terms = sums.map((fit) => fit.terms).join(', ');
  const alphas = sums.map((fit) => fit.alpha.value.toFixed(2)).join(', ');
  const finding = summation?.rises
    ? 'it rises, as under a stable law it would not'
    : 'no real rise';
  return ` On sums of ${terms} values alpha is ${alphas}: ${finding}.`;
}

function tailSection({ tails, options: { tail, center } }: Analysis): Section {
  const rows = (['lower', 'upper'] as const).flatMap((side) => {
    const { k, threshold } = tails[side] ?? {};
    const label = side === tail ? `${side} (losses)` : side;
    const extras = {
      ...(k !== undefined && { k: formatNumber(k) }),
      ...(threshold !== undefined && { Threshold: formatNumber(threshold) }),
    };
    return rowOf(tails[side], 'alpha', { label, extras });
  });
  return {
    heading: `Tail index (alpha from the k extremes, by ${tailMethodsOf(tails)})`,
    rows,
    note:
      'The smaller, the heavier the tail: moments from this order on are infinite.' +
      (center === 0 ? '' : ` Thresholds are distances from the center, ${formatNumber(center)}.`),
  };
}

/** The row of a quantity, or none if it was left out. */
function rowOf(result: Result | undefined, quantity: string, row: Omit<Row, 'estimate'>): Row[] {
  const estimate = result?.estimates[quantity];
  return estimate ? [{ ...row, estimate }] : [];
}
