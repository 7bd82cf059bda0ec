import type { Analysis } from '@paretian/analysis';
import type { Estimate } from '@paretian/core';
import { formatNumber, formatPercent } from '../numbers.js';
import { capitalized, MEASURES, modelsOf, riskEstimateOf, type Measure } from '../tables.js';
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
export function riskSection(analysis: Analysis): Section {
  const { garch, verdict } = analysis;
  const models = modelsOf(analysis).map(
    ({ label, summary }) => markup`<div><dt>${capitalized(label)}</dt><dd>${summary}</dd></div>\n`,
  );
  return {
    id: 'risk',
    heading: garch ? 'Risk of the next step' : 'Risk',
    body: [
      paragraph(
        garch &&
          'These figures are for the step after the last row: tomorrow, if the data are daily. ' +
            `Its forecast volatility is ${formatNumber(garch.details.forecast.volatility, 3)}, ` +
            'which the intervals take as known. ',
        'Each model estimates each measure, in the unit of the values, and a loss counts as positive. ',
        MEASURES.some((measure) => verdict.supportedModels[measure].length > 0)
          ? 'Use the figures with a tick: the evidence supports them. '
          : markup`<b>The evidence supports none of these figures, so do not rely on them.</b> `,
        'A dash means that there is no answer.',
      ),
      MEASURES.map((measure) => measureBlock(analysis, measure)),
      block('The models', markup`<dl class="facts single">${models}</dl>`),
    ],
  };
}

function measureBlock(analysis: Analysis, measure: Measure): Content {
  const supported = analysis.verdict.supportedModels[measure];
  const rows = modelsOf(analysis).map(({ name: model, label }) => {
    const rank = supported.indexOf(model);
    const mark = rank >= 0 && markup`<span class="tick">✓ ${rank === 0 ? 'Best' : 'Yes'}</span>`;
    const cells = [...riskCells(riskEstimateOf(analysis, measure, model)), mark || 'No'];
    return { label: capitalized(label), cells, isMarked: rank >= 0 };
  });
  const [heading, meaning] = describe(analysis, measure);
  const headings = ['Model', 'Estimate', intervalHeading(analysis.options.confidence), 'Supported'];
  return block(heading, note(meaning), table(headings, rows));
}

/** A risk has no interval where its error is too large to know, so its digits mean little. */
function riskCells(estimate: Estimate | undefined): Content[] {
  if (!estimate || estimate.interval) return estimateCells(estimate);
  return [numeral(formatNumber(Number(estimate.value.toPrecision(2)), 2)), NO_VALUE];
}

function describe({ options, garch }: Analysis, measure: Measure): [string, string] {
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
