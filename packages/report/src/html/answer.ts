import type { AnyAnalysis } from '@paretian/analysis';
import type { Estimate } from '@paretian/core';
import { answerOf, basisOf, LEADING_MEASURES, MEASURE_NAMES } from '../answer.js';
import { warningsOf } from '../findings.js';
import { formatPercent } from '../numbers.js';
import { levelName, routesOf } from '../return-levels.js';
import { capitalized } from '../tables.js';
import {
  estimateCells,
  headline,
  intervalHeading,
  keyFigures,
  warningLink,
  type KeyFigure,
  type Section,
} from './blocks.js';
import type { ReportSource } from './options.js';
import { markup } from './template.js';
import { headlineTail } from './verdict.js';

/** More would push the chart off the first screen, and their own table lists them all. */
const MOST_PERIODS = 3;

/** The verdict on the tail and the figures that were asked for, without their reasons. */
export function answerSection(analysis: AnyAnalysis, source: ReportSource = {}): Section {
  const { probability, confidence, horizon: steps = 1, returnPeriod } = analysis.options;
  function figureOf(name: string, estimate?: Estimate, basis?: string): KeyFigure {
    if (!estimate) return { name, detail: 'No figure can be trusted.' };
    const [value, limits] = estimateCells(estimate);
    const interval =
      estimate.interval && markup`<small>${intervalHeading(confidence)} ${limits}</small>`;
    return {
      name,
      value,
      detail: [interval, basis && markup`<small>${capitalized(basis)}</small>`],
    };
  }
  const nameOf = (measure: (typeof LEADING_MEASURES)[number], span: string) =>
    `${capitalized(MEASURE_NAMES[measure])} at ${formatPercent(probability)}${span}`;

  const routes = routesOf(analysis);
  const levels = (routes.at(0)?.levels.slice(-MOST_PERIODS) ?? []).flatMap(({ period }) =>
    routes.map(({ label, levels }) =>
      figureOf(
        levelName(period),
        levels.find((level) => level.period === period),
        label,
      ),
    ),
  );
  const span = analysis.conditionalRisk ? ', next step' : steps > 1 ? ', 1 step' : '';
  const ofStep = LEADING_MEASURES.map((measure) => {
    const found = answerOf(analysis, measure);
    return figureOf(nameOf(measure, span), found?.estimate, found && basisOf(analysis, found));
  });
  const ofSum = LEADING_MEASURES.map((measure) =>
    figureOf(nameOf(measure, `, ${steps} steps`), analysis.horizon?.figures[0][measure]),
  );
  // Figures of one step must not pass for return levels that have no answer.
  const refused = returnPeriod === undefined ? [] : [figureOf('Return levels')];
  const figures = levels.length > 0 ? levels : [...refused, ...ofStep];
  return {
    id: 'answer',
    heading: 'The answer',
    body: [
      headline([
        headlineTail(analysis),
        analysis.garch && markup`<small>Once the changes of volatility are taken out</small>`,
      ]),
      keyFigures([...figures, ...(steps > 1 ? ofSum : [])]),
      warningLink(warningsOf(analysis).length),
      (source.warnings?.length ?? 0) > 0 &&
        markup`<p class="note">See also <a href="#data">the remarks on reading the file</a>.</p>\n`,
    ],
  };
}
