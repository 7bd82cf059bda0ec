import type { AnyAnalysis } from '@paretian/analysis';
import { answerOf, basisOf, MEASURE_NAMES, reasonsOf, type Answer } from '../answer.js';
import { formatNumber, formatPercent, roundEstimate } from '../numbers.js';
import { capitalized, type Measure } from '../tables.js';
import { paint, paintHeadings } from './color.js';
import { intervalOf } from './fits.js';
import { INDENT, printable, wrap, type TextOptions } from './layout.js';
import { padded } from './table.js';

/** The recommended figures, each with its interval, its model and the reason for that model. */
export function answerBlock(
  analysis: AnyAnalysis,
  measures: readonly Measure[],
  width: number,
  options: TextOptions,
): string[] {
  const answers = measures.map((measure) => answerOf(analysis, measure));
  const names = padded(
    measures.map((measure) => INDENT + nameOf(analysis, measure)),
    'padEnd',
  );
  const figures = padded(
    answers.map((answer) =>
      answer ? roundEstimate(answer.estimate).value + intervalOf(answer.estimate) : '',
    ),
    'padEnd',
  );
  function figureLines(answer: Answer | undefined, i: number): string[] {
    if (!answer) return [`${names[i]}  no reliable figure`];
    const basis = printable(basisOf(analysis, answer));
    const painted = figures[i].replace(/\S+/, (value) => paint(value, 'supported', options));
    return `${names[i]}  ${figures[i]}  ${basis}`.length <= width
      ? [`${names[i]}  ${painted}  ${basis}`]
      : [`${names[i]}  ${basis}`, INDENT + INDENT + painted.trimEnd()];
  }
  const heading = wrap(headingOf(analysis, answers.some(Boolean)), width);
  return [
    ...paintHeadings(heading, 'heading', options),
    ...reasonsOf(analysis, measures).flatMap((reason, i) => [
      ...figureLines(answers[i], i),
      ...(reason ? wrap(reason, width, INDENT + INDENT) : []),
    ]),
  ];
}

function nameOf({ garch, options }: AnyAnalysis, measure: Measure): string {
  if (measure !== 'twoSidedDeviation') return capitalized(MEASURE_NAMES[measure]);
  return `${garch ? 'Resid. deviation' : 'Deviation'}, r = ${options.r}`;
}

function headingOf({ garch, options }: AnyAnalysis, hasFigures: boolean): string {
  const subject = garch
    ? `Next step's risk (volatility ${formatNumber(garch.details.forecast.volatility, 3)})`
    : `Risk${(options.horizon ?? 1) > 1 ? ' of one step' : ''}`;
  const intervals = hasFigures ? `, with ${formatPercent(options.confidence)} intervals` : '';
  return `${subject} at ${formatPercent(options.probability)}, ${options.tail} tail${intervals}`;
}
