import { formatNumber } from '../numbers.js';
import { paintHeadings } from '../text/color.js';
import { bulletList, joinBlocks, widthOf, wrap, type TextOptions } from '../text/layout.js';
import { labelledLines } from '../text/result.js';
import { estimateTable } from '../text/table.js';
import { basisOf, partsOf, type AnnualTotalResult } from './words.js';

/**
 * A year's total as text: the span, the rate and the models that were used, and the figures gross
 * and net.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { formatAnnualTotal } from '@paretian/report';
 * import { annualTotal } from '@paretian/risk-measures';
 *
 * const claims = pareto({ alpha: 2.5 }).sample(1000, { seed: 1 });
 * const text = formatAnnualTotal(annualTotal.estimate(claims, { years: 10 }));
 * ```
 */
export function formatAnnualTotal(result: AnnualTotalResult, options: TextOptions = {}): string {
  const width = widthOf(options);
  const size = `${formatNumber(result.n ?? NaN)} claims`;
  const warnings = result.warnings.map(({ message }) => message);
  return joinBlocks([
    wrap(options.title ? `${options.title}: ${size}` : size, width),
    labelledLines(basisOf(result), width),
    ...partsOf(result).map(({ heading, rows }) =>
      paintHeadings([heading, ...estimateTable(rows)], 'heading', options),
    ),
    paintHeadings(bulletList('Warnings', warnings, width), 'caution', options),
  ]);
}
