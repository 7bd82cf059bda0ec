import type { Analysis } from '@paretian/analysis';
import { allWarningsOf, omissionsOf, warningsOf } from '../findings.js';
import { formatNumber } from '../numbers.js';
import { summationBlock, testBlock } from './checks.js';
import { paint, paintHeadings } from './color.js';
import { briefFits, extraBlocks, garchBlock, shapeBlock, stableBlock, tailBlock } from './fits.js';
import { bulletList, joinBlocks, widthOf, wrap, type TextOptions } from './layout.js';
import { riskBlock } from './risk.js';

/** How an analysis is laid out as text. */
export interface AnalysisTextOptions extends TextOptions {
  /** Adds the standard errors, the tests, the summation check, and every warning and omission. */
  readonly details?: boolean;
  /** How the brief report tells its reader to get the details: "the details" by default. */
  readonly detailsName?: string;
}

/** The brief report counts the warnings beyond these. */
const BRIEF_WARNINGS = 2;

/**
 * An analysis as one screen of text: the verdict, the stable fit, the index of each tail, the risk
 * and the first warnings. Numbers are rounded to what their error supports.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { formatAnalysis } from '@paretian/report';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const text = formatAnalysis(analyze(returns, { tail: 'lower' }), { title: 'Daily returns' });
 * ```
 */
export function formatAnalysis(analysis: Analysis, options: AnalysisTextOptions = {}): string {
  const width = widthOf(options);
  const size = `${formatNumber(analysis.n)} values`;
  const filter = analysis.garch ? ', as residuals of a GARCH(1,1) fit' : '';
  const opening = [
    ...wrap(`${options.title ?? 'Analysis'}: ${size}${filter}`, width),
    ...bulletList('Verdict', Object.values(analysis.verdict.text), width),
  ];
  const risk = riskBlock(analysis, width).map((line) =>
    line.replace(/\S+\*/g, (figure) => paint(figure, 'supported', options)),
  );
  const findings = options.details
    ? [
        garchBlock(analysis, width),
        stableBlock(analysis, width),
        tailBlock(analysis, width),
        shapeBlock(analysis, width),
        risk,
        testBlock(analysis),
        summationBlock(analysis, width),
      ]
    : [briefFits(analysis, width), risk];
  const cautions = options.details
    ? [
        bulletList('Warnings', allWarningsOf(analysis), width),
        bulletList('Left out', omissionsOf(analysis), width),
      ]
    : [briefCautions(analysis, width, options.detailsName)];
  return joinBlocks([
    ...[opening, ...findings, ...extraBlocks(analysis, width)].map((lines) =>
      paintHeadings(lines, 'heading', options),
    ),
    ...cautions.map((lines) => paintHeadings(lines, 'caution', options)),
  ]);
}

function briefCautions(analysis: Analysis, width: number, detailsName = 'the details'): string[] {
  const warnings = warningsOf(analysis);
  const more = warnings.length - BRIEF_WARNINGS;
  const omitted = analysis.omitted.length;
  const counts = [
    more > 0 && `${more} more ${more === 1 ? 'warning' : 'warnings'}`,
    omitted > 0 && `why ${omitted} ${omitted === 1 ? 'part has' : 'parts have'} no answer`,
  ].filter(Boolean);
  const rest = counts.length > 0 ? [`See ${detailsName} for ${counts.join(', and ')}.`] : [];
  return bulletList('Warnings', [...warnings.slice(0, BRIEF_WARNINGS), ...rest], width);
}
