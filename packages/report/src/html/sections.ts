import type { AnyAnalysis } from '@paretian/analysis';
import type { Observations, Sample } from '@paretian/core';
import { checkAnalysed, reportedData } from '../observed.js';
import type { Section } from './blocks.js';
import { rankingSection } from './comparison.js';
import { contributionSection } from './contributions.js';
import { extraSection, filterSection, stableSection, tailSection } from './fits.js';
import type { ReportSource } from './options.js';
import { returnLevelSection } from './return-levels.js';
import { riskRowsSection } from './risk-rows.js';
import { riskSection } from './risk.js';
import { sourceSection } from './source.js';
import { markup } from './template.js';
import { testSection } from './tests.js';
import { verdictSection, warningSection } from './verdict.js';

/** A part of the HTML report, for a page with a layout and a style of its own. */
export interface ReportSection {
  /** `verdict`, `horizons` (only with a horizon or several probabilities), `contributions` (only for a portfolio), `return-levels` (only with some), `data`, `risk`, `filter` (only with one), `stable`, `fits`, `tests`, `tails`, `extra` (only with some) or `warnings`. */
  readonly id: string;
  /** Plain text. */
  readonly heading: string;
  /** What stands under the heading. Names and messages in it are escaped. */
  readonly html: string;
}

/**
 * The words and tables of the HTML report, section by section, with no charts and no style sheet.
 *
 * @throws `invalid-data` if the analysis is of another number of values.
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { reportSections } from '@paretian/report/html';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const [verdict] = reportSections(returns, analyze(returns), { file: 'returns.csv' });
 * verdict.heading; // 'Verdict'
 * ```
 */
export function reportSections(
  data: ArrayLike<number> | Sample | Observations,
  analysis: AnyAnalysis,
  source?: ReportSource,
): ReportSection[] {
  const sample = reportedData(data);
  const times = 'times' in data ? data.times : undefined;
  return [...findingSections(sample, analysis, source, times), warningSection(analysis)].map(
    ({ id, heading, body }) => ({ id, heading, html: markup`${body}`.markup }),
  );
}

/** The sections that come before the charts. */
export function findingSections(
  sample: Sample | Observations,
  analysis: AnyAnalysis,
  source: ReportSource = {},
  times?: ArrayLike<number>,
): Section[] {
  checkAnalysed(sample, analysis);
  return [
    verdictSection(analysis),
    riskRowsSection(analysis),
    contributionSection(analysis),
    returnLevelSection(analysis),
    sourceSection(sample, analysis, source, times),
    riskSection(analysis),
    filterSection(analysis),
    stableSection(analysis),
    analysis.fits && rankingSection(analysis.fits, analysis.verdict.text.fits),
    testSection(analysis),
    tailSection(analysis),
    extraSection(analysis),
  ].filter((section) => section !== undefined);
}
