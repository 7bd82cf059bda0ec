import type { AnyAnalysis } from '@paretian/analysis';
import { answerOf, basisOf, LEADING_MEASURES, MEASURE_NAMES, reasonsOf } from '../answer.js';
import { allWarningsOf, omissionsOf, warningsOf } from '../findings.js';
import { rootRuleName } from '../forecast-words.js';
import { formatNumber, formatPercent, roundEstimate } from '../numbers.js';
import { capitalized } from '../tables.js';
import {
  block,
  bullets,
  estimateCells,
  intervalHeading,
  note,
  numeral,
  paragraph,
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

const TAIL_ANSWERS = { heavy: 'heavy', light: 'light', 'cut-off': 'cut off', unclear: 'unclear' };

const OF_RESIDUALS =
  'The tails and the stable law are those of the residuals: what is left of the values once calm ' +
  'and wild periods are evened out. The risk is in the unit of the values themselves.';

/** The questions with their answers, and what casts doubt on them all. */
export function verdictSection(analysis: AnyAnalysis): Section {
  const { verdict, warnings } = analysis;
  const { horizon: steps = 1 } = analysis.options;
  const cautions = warnings.map(
    ({ message }) => markup`<p class="caution"><b>Caution.</b> ${withFlags(message)}</p>\n`,
  );
  return {
    id: 'verdict',
    heading: 'Verdict',
    body: markup`<dl class="answers">
${answer('How heavy is the tail?', headed(headlineTail(analysis), verdict.text.tails))}
${answer(`What is the risk${steps > 1 ? ' of one step' : ''}?`, riskAnswer(analysis))}${steps > 1 && answer(`And of ${steps} steps?`, sumAnswer(analysis))}
${answer('Is a stable law a fair model?', headed(STABLE_ANSWERS[verdict.stable], verdict.text.stable))}
${verdict.bestFit && answer('Which family fits best?', headed(analysis.fits?.[0].title, verdict.text.fits))}
</dl>\n${analysis.garch && note(OF_RESIDUALS)}${cautions}`,
  };
}

function answer(question: string, content: Content): Content {
  return markup`<div><dt>${question}</dt><dd>${content}</dd></div>`;
}

const headed = (headline: Content, reason?: string) =>
  markup`<strong>${headline}</strong>${reason}`;

export function headlineTail({ verdict, options }: AnyAnalysis): string {
  const sides = [options.tail, options.tail === 'upper' ? 'lower' : 'upper'] as const;
  const findings = sides.flatMap((side) => {
    const finding = verdict.tail?.[side];
    return finding ? [{ side, word: TAIL_ANSWERS[finding] }] : [];
  });
  if (findings.length === 0) {
    return verdict.mean === 'infinite'
      ? 'Even the mean looks infinite'
      : VARIANCE_ANSWERS[verdict.variance];
  }
  if (findings[0].word === findings.at(1)?.word) return `Both tails are ${findings[0].word}`;
  return capitalized(
    findings.map(({ side, word }) => `the ${side} tail is ${word}`).join(', and '),
  );
}

function riskAnswer(analysis: AnyAnalysis): Content {
  const { probability, confidence } = analysis.options;
  const subject = analysis.conditionalRisk ? 'the next loss stays' : 'a loss stays';
  const claims = {
    valueAtRisk: `With ${formatPercent(probability)} probability, ${subject} below`,
    expectedShortfall: `The worst ${formatPercent(Number((1 - probability).toPrecision(10)))} of losses average`,
  };
  const reasons = reasonsOf(analysis, LEADING_MEASURES);
  return LEADING_MEASURES.map((measure, i) => {
    const found = answerOf(analysis, measure);
    if (!found) return paragraph(headed(`No ${MEASURE_NAMES[measure]} can be trusted`, reasons[i]));
    const { value, lower, upper } = roundEstimate(found.estimate);
    const interval =
      lower !== undefined &&
      upper !== undefined &&
      markup`; ${intervalHeading(confidence)} ${numeral(lower)} to ${numeral(upper)}`;
    const headline = markup`${claims[measure]} ${numeral(value)}
<small>${capitalized(MEASURE_NAMES[measure])}, ${basisOf(analysis, found)}${interval}</small>`;
    return paragraph(headed(headline, reasons[i]));
  });
}

function sumAnswer({ horizon, options, omitted }: AnyAnalysis): Content {
  const refusal = omitted.find(({ part }) => part === 'horizon');
  if (refusal) return paragraph(headed('No figure can be trusted'), withFlags(refusal.message));
  return LEADING_MEASURES.map((measure) => {
    const name = `${MEASURE_NAMES[measure]} of ${options.horizon} steps`;
    const figure = horizon?.figures[0][measure];
    if (!figure) return paragraph(headed(`No ${name} can be trusted`));
    const [value, limits] = estimateCells(figure);
    const headline = markup`The ${name} at ${formatPercent(options.probability)} is ${value}
<small>${intervalHeading(options.confidence)} ${limits}; ${rootRuleName(options.horizon ?? 1)} would be ${numeral(formatNumber(figure.squareRootOfTime, 3))}</small>`;
    return paragraph(headed(headline));
  });
}

/** Every warning and every omission, also of the figures that the evidence does not support. */
export function warningSection(analysis: AnyAnalysis): Section {
  const further = allWarningsOf(analysis);
  const main = further.splice(0, warningsOf(analysis).length);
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
