import type { AnyAnalysis } from '@paretian/analysis';
import { LEADING_MEASURES } from '../answer.js';
import { rankingBlock } from '../comparison/format.js';
import { allWarningsOf, omissionsOf, warningsOf } from '../findings.js';
import { varianceName } from '../forecast-words.js';
import { formatNumber } from '../numbers.js';
import { MEASURES } from '../tables.js';
import { answerBlock } from './answer.js';
import { summationBlock, testBlock } from './checks.js';
import { paint, paintHeadings } from './color.js';
import { contributionBlocks } from './contributions.js';
import {
  briefIndices,
  briefStable,
  extraBlocks,
  garchBlock,
  shapeBlock,
  stableBlock,
  tailBlock,
} from './fits.js';
import { bulletList, joinBlocks, widthOf, wrap, type TextOptions } from './layout.js';
import { returnLevelBlock } from './return-levels.js';
import { riskRowsBlock } from './risk-rows.js';
import { riskBlock } from './risk.js';

/** How an analysis is laid out as text. */
export interface AnalysisTextOptions extends TextOptions {
  /** Adds every model's figures, the deviation, the fits, the tests, and every warning and omission. */
  readonly details?: boolean;
  /** How the brief report tells its reader to get the details: "the details" by default. */
  readonly detailsName?: string;
}

/** The brief report only counts the warnings beyond these, unless they are about the whole. */
const BRIEF_WARNINGS = 2;

/**
 * An analysis as one screen of text: how heavy the tail is, the recommended risk figures, whether a
 * stable law is tenable, and the warnings that bear on those. Any models and estimators that the
 * analysis was given are shown too. Numbers are rounded to what their error supports.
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
export function formatAnalysis(analysis: AnyAnalysis, options: AnalysisTextOptions = {}): string {
  const width = widthOf(options);
  const size = `${formatNumber(analysis.n)} values`;
  const { garch } = analysis;
  const filter = garch ? `, as ${varianceName(garch.options).replace('(1,1)', '')} residuals` : '';
  const { details } = options;
  const { text } = analysis.verdict;
  const headed = (lines: string[]) => paintHeadings(lines, 'heading', options);
  const measures = details ? MEASURES : LEADING_MEASURES;
  const models = riskBlock(analysis, measures, width).map((line) =>
    line.replace(/\S+\*/g, (figure) => paint(figure, 'supported', options)),
  );
  const answer = [
    [
      ...headed(wrap(`${options.title ?? 'Analysis'}: ${size}${filter}`, width)),
      ...(garch?.choice ? wrap(garch.choice.reason, width) : []),
      ...wrap(text.tails, width),
      ...(details ? [] : briefIndices(analysis, width)),
    ],
    headed(returnLevelBlock(analysis, width)),
    answerBlock(analysis, measures, width, options),
    headed(riskRowsBlock(analysis, width)),
    ...contributionBlocks(analysis, width, details).map(headed),
    [
      ...wrap(text.stable, width),
      ...(details ? [] : briefStable(analysis, width)),
      ...(text.fits ? wrap(text.fits, width) : []),
    ],
  ];
  const evidence = details
    ? [
        garchBlock(analysis, width),
        tailBlock(analysis, width),
        shapeBlock(analysis, width),
        models,
        stableBlock(analysis, width),
        rankingBlock(analysis.fits, width),
        testBlock(analysis),
        summationBlock(analysis, width),
      ]
    : [analysis.options.models ? models : []];
  const warnings = details ? allWarningsOf(analysis) : warningsOf(analysis);
  const shown = Math.max(BRIEF_WARNINGS, analysis.warnings.length);
  const cautions = [
    bulletList('Warnings', details ? warnings : warnings.slice(0, shown), width),
    bulletList(
      'Left out',
      omissionsOf(analysis, details ? isBesideAnswer : isAskedFor(analysis)),
      width,
    ),
  ];
  return joinBlocks([
    ...answer,
    ...[...evidence, ...extraBlocks(analysis, width)].map(headed),
    ...cautions.map((lines) => paintHeadings(lines, 'caution', options)),
    details ? [] : wrap(pointer(warnings.length - shown, options.detailsName), width),
  ]);
}

/** The answer itself says why a measure has no figure. */
const isBesideAnswer = (part: string) => !part.startsWith('recommended.') && part !== 'horizon';

/** What the user named must not go missing in silence. */
const isAskedFor =
  ({ options }: AnyAnalysis) =>
  (part: string) =>
    part.startsWith('extra.') ||
    part.startsWith('returnLevels') ||
    (options.tailIndex !== undefined && part.startsWith('tails.')) ||
    (options.models !== undefined &&
      LEADING_MEASURES.some((measure) => part.startsWith(`risk.${measure}.`)));

function pointer(more: number, detailsName = 'the details'): string {
  const warnings = more > 0 ? `${more} more ${more === 1 ? 'warning' : 'warnings'}, ` : '';
  return `See ${detailsName} for ${warnings}every model and the tests.`;
}
