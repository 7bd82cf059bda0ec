import type { AnyAnalysis } from '@paretian/analysis';
import type { Estimate } from '@paretian/core';
import { answerOf, type Answer } from '../answer.js';
import { formatNumber, formatPercent } from '../numbers.js';
import {
  capitalized,
  countOf,
  labelOf,
  MEASURES,
  modelsOf,
  riskEstimateOf,
  type Measure,
} from '../tables.js';
import {
  block,
  estimateCells,
  intervalHeading,
  NO_VALUE,
  note,
  numeral,
  paragraph,
  table,
  type Section,
} from './blocks.js';
import { markup, type Content } from './template.js';

/** Each measure under each model, with the supported figures marked in words as well as colour. */
export function riskSection(analysis: AnyAnalysis): Section {
  const { garch, options } = analysis;
  const models = modelsOf(analysis).map(
    ({ label, summary }) => markup`<div><dt>${capitalized(label)}</dt><dd>${summary}</dd></div>\n`,
  );
  return {
    id: 'risk',
    heading: garch
      ? 'Risk of the next step'
      : `Risk${(options.horizon ?? 1) > 1 ? ' of one step' : ''}`,
    body: [
      paragraph(
        garch &&
          'These figures are for the step after the last row: tomorrow, if the data are daily. ' +
            `Its forecast volatility is ${formatNumber(garch.details.forecast.volatility, 3)}. `,
        'Each model estimates each measure, in the unit of the values, and a loss counts as positive. ',
        MEASURES.some((measure) => answerOf(analysis, measure))
          ? 'Use the recommended figure. A tick marks the others that the evidence supports. '
          : markup`<b>The evidence supports none of these figures, so do not rely on them.</b> `,
        'A fitted tail rests on the k most extreme values. A dash means that there is no answer.',
      ),
      MEASURES.map((measure) => measureBlock(analysis, measure)),
      block('The models', markup`<dl class="facts single">${models}</dl>`),
    ],
  };
}

function measureBlock(analysis: AnyAnalysis, measure: Measure): Content {
  const row = (
    { model, estimate, k }: Omit<Answer, 'estimate'> & Partial<Answer>,
    mark: Content,
  ) => ({
    label: capitalized(labelOf(analysis, model)),
    cells: [...riskCells(estimate), k ?? NO_VALUE, mark],
  });
  const answer = answerOf(analysis, measure);
  const others = modelsOf(analysis).flatMap(({ name: model }) => {
    const estimate = riskEstimateOf(analysis, measure, model);
    if (model === answer?.model && isSame(estimate, answer.estimate)) return [];
    const isSupported = analysis.verdict.supportedModels[measure].includes(model);
    const k = estimate && countOf(analysis.risk[measure][model]);
    return [row({ model, estimate, k }, isSupported ? tick('Yes') : 'No')];
  });
  const first = answer ? [{ ...row(answer, tick('Recommended')), isMarked: true }] : [];
  const [heading, meaning] = describe(analysis, measure);
  const interval = intervalHeading(analysis.options.confidence);
  const headings = ['Model', 'Estimate', interval, 'k', 'Supported'];
  return block(heading, note(meaning), table(headings, [...first, ...others]));
}

const tick = (word: string) => markup`<span class="tick">✓ ${word}</span>`;

/** The recommended figure may have a k and an interval of its own, and then its model keeps a row. */
const isSame = (a: Estimate | undefined, b: Estimate) =>
  a?.value === b.value &&
  a.interval?.lower === b.interval?.lower &&
  a.interval?.upper === b.interval?.upper;

/** A risk has no interval where its error is too large to know, so its digits mean little. */
function riskCells(estimate: Estimate | undefined): Content[] {
  if (!estimate || estimate.interval) return estimateCells(estimate);
  return [numeral(formatNumber(Number(estimate.value.toPrecision(2)), 2)), NO_VALUE];
}

function describe({ options, garch }: AnyAnalysis, measure: Measure): [string, string] {
  const percent = formatPercent(options.probability);
  const odds = 1 / (1 - options.probability);
  const once = `about once in ${formatNumber(Number(odds.toPrecision(3)), 3)} times`;
  const words: Record<Measure, [string, string]> = {
    valueAtRisk: [`Value at risk at ${percent}`, `The loss that is exceeded ${once}.`],
    expectedShortfall: [
      `Expected shortfall at ${percent}`,
      'The average loss on the occasions when the value at risk is exceeded.',
    ],
    twoSidedDeviation: [
      `Two-sided deviation${garch ? ' of the residuals' : ''}, r\u00a0=\u00a0${options.r}`,
      'A measure of spread that gives extra weight to both tails: the smaller r, the more.' +
        (garch ? ' It is in units of the volatility, and is no forecast.' : ''),
    ],
  };
  return words[measure];
}
