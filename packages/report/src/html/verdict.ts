import type { Analysis } from '@paretian/analysis';
import { allWarningsOf, omissionsOf, warningsOf } from '../findings.js';
import { formatPercent, roundEstimate } from '../numbers.js';
import { labelOf, riskEstimateOf } from '../tables.js';
import {
  block,
  bullets,
  intervalHeading,
  note,
  numeral,
  withFlags,
  type Section,
} from './blocks.js';
import { markup, type Content } from './template.js';

const STABLE_ANSWERS = {
  consistent: 'It fits the data',
  rejected: 'No, it is rejected',
  inconclusive: 'The data cannot tell',
};

const VARIANCE_ANSWERS = {
  finite: 'The variance looks finite',
  infinite: 'The variance looks infinite',
  inconclusive: 'The variance may or may not be finite',
};

const OF_RESIDUALS =
  'The first two answers are about the residuals: what is left of the values once calm and wild ' +
  'periods are evened out. The value at risk is in the unit of the values themselves.';

/** The three questions with their answers, and what casts doubt on them all. */
export function verdictSection(analysis: Analysis): Section {
  const { verdict, warnings } = analysis;
  const tails =
    verdict.mean === 'infinite'
      ? 'Even the mean looks infinite'
      : VARIANCE_ANSWERS[verdict.variance];
  const cautions = warnings.map(
    ({ message }) => markup`<p class="caution"><b>Caution.</b> ${withFlags(message)}</p>\n`,
  );
  return {
    id: 'verdict',
    heading: 'Verdict',
    body: markup`<dl class="answers">
${answer('Is a stable law a fair model?', STABLE_ANSWERS[verdict.stable], verdict.text.stable)}
${answer('How heavy are the tails?', tails, verdict.text.tails)}
${answer('What is the risk?', headlineRisk(analysis), verdict.text.risk)}
</dl>\n${analysis.garch && note(OF_RESIDUALS)}${cautions}`,
  };
}

function answer(question: string, headline: Content, reason: string): Content {
  return markup`<div><dt>${question}</dt><dd><strong>${headline}</strong>${reason}</dd></div>`;
}

function headlineRisk(analysis: Analysis): Content {
  const model = analysis.verdict.supportedModels.valueAtRisk.at(0);
  const estimate = model && riskEstimateOf(analysis, 'valueAtRisk', model);
  if (!estimate) return 'No value at risk can be trusted';
  const { value, lower, upper } = roundEstimate(estimate);
  const { probability, confidence } = analysis.options;
  const subject = analysis.conditionalRisk ? 'the next loss stays' : 'a loss stays';
  const interval =
    lower !== undefined &&
    upper !== undefined &&
    markup`; ${intervalHeading(confidence)} ${numeral(lower)} to ${numeral(upper)}`;
  return markup`With ${formatPercent(probability)} probability, ${subject} below ${numeral(value)}
<small>Value at risk, ${labelOf(analysis, model)}${interval}</small>`;
}

/** Every warning and every omission, also of the figures that the evidence does not support. */
export function warningSection(analysis: Analysis): Section {
  const main = warningsOf(analysis);
  const further = allWarningsOf(analysis).slice(main.length);
  const omissions = omissionsOf(analysis);
  return {
    id: 'warnings',
    heading: 'Warnings',
    body: [
      bullets(main.map(withFlags)),
      further.length > 0 &&
        block('On the checks and the unsupported figures', bullets(further.map(underPart))),
      main.length + further.length === 0 && note('There are no warnings.'),
      omissions.length > 0 && block('Left out', bullets(omissions.map(underPart))),
    ],
  };
}

/** A finding starts with the part that it is about, which is set in bold for the eye to find. */
function underPart(finding: string): Content {
  const end = finding.indexOf(': ') + 1;
  return markup`<b>${finding.slice(0, end)}</b>${withFlags(finding.slice(end))}`;
}
