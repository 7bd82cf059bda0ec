import { registry as builtIns, type AnyAnalysis } from '@paretian/analysis';
import type { Observations, Sample } from '@paretian/core';
import { answerOf, basisOf, LEADING_MEASURES, MEASURE_NAMES, type Answer } from '../../answer.js';
import { formatPercent, roundEstimate } from '../../numbers.js';
import { routesOf } from '../../return-levels.js';
import type { Axis, ChartLayer } from '../figure.js';
import { logGrid } from './grids.js';
import { modelCurve, signOf } from './models.js';
import { returnLevelFigure } from './return-levels.js';
import {
  ifDefined,
  MOST_LINEAR_RATIO,
  STYLES,
  type Content,
  type FigureOptions,
} from './subject.js';

/** The losses of an analysis, as its answer chart needs them. */
export interface Losses {
  /** What the models were fitted to: with a filter, the residuals. */
  readonly sample: Sample | Observations;
  /** Losses with the share that reach them, the largest first, down to the share `most` at least. */
  readonly dots: (most: number) => { loss: number; share: number }[];
  /** What the legend calls the dots. */
  readonly name: string;
  /** What the dots are, where they are not simply the data. */
  readonly note?: string;
}

type Found = Answer & { readonly measure: (typeof LEADING_MEASURES)[number] };

const CURVE_POINTS = 200;
/** Tied or binned values may put few dots in the tail, and so few show no shape. */
const LEAST_DOTS = 5;
/** A longer entry would not fit the legend on a phone. */
const LONGEST_LABEL = 44;
const LOOKS = {
  valueAtRisk: { name: 'VaR', color: 0, ofModel: 2 },
  expectedShortfall: { name: 'Shortfall', color: 1, ofModel: 3 },
};

/** The tail of the losses with the recommended models and figures, or the return levels if there are any. */
export function answerFigure(
  analysis: AnyAnalysis,
  losses: Losses,
  { label, registry = builtIns }: FigureOptions,
): Content {
  if (routesOf(analysis).length > 0) return returnLevelFigure(analysis, label);
  const { tail, center, probability } = analysis.options;
  const level = 1 - probability;
  const { mean = 0, volatility = 1 } = { ...analysis.garch?.details.forecast };
  const inUnits = (loss: number) => signOf(tail) * mean + volatility * loss;

  const depth = Math.min(1, Math.max(analysis.n < 200 ? 0.5 : 0.2, 3 * level));
  const dots = losses.dots(depth).filter(({ share }, i) => share <= depth || i < LEAST_DOTS);
  const [x, y] = [dots.map(({ loss }) => inUnits(loss)), dots.map(({ share }) => share)];
  const most = Math.min(1.1, 1.3 * Math.max(depth, ...y));
  const least = Math.min(level / 5, ...y.map((share) => share / 2));

  const answers = LEADING_MEASURES.flatMap((measure): Found[] => {
    const answer = answerOf(analysis, measure);
    return answer ? [{ ...answer, measure }] : [];
  });
  const source = { analysis, sample: losses.sample, center, registry };
  const probabilities = [...logGrid(Math.min(most, 0.99), least, CURVE_POINTS), level];
  probabilities.sort((a, b) => b - a);
  const bases = [...new Set(answers.map((answer) => basisOf(analysis, answer)))];
  const curves = bases.flatMap((basis): ChartLayer[] => {
    const [{ model, measure }] = answers.filter((answer) => basisOf(analysis, answer) === basis);
    // The empirical model says nothing beyond the last dot.
    const reach = probabilities.filter((p) => model !== 'empirical' || p >= y[0]);
    const curve = ifDefined(() => modelCurve(source, tail, model, reach, measure));
    if (!curve) return [];
    const { name, ofModel: color } = LOOKS[bases.length > 1 ? measure : 'valueAtRisk'];
    const label = `${bases.length > 1 ? `${name} model` : 'Model'}: ${basis}`;
    return [{ type: 'line', label, color, x: curve.losses.map(inUnits), y: curve.probabilities }];
  });

  const notes = [label ?? [], tail === 'lower' ? 'negated' : []].flat().join(', ');
  const quantity = analysis.garch ? 'Loss of the next step' : 'Loss';
  const axis = lossAxis(notes ? `${quantity} (${notes})` : quantity, x, answers);
  return {
    title: 'The answer against the data',
    caption: captionOf(analysis, answers, curves.length < bases.length, losses.note),
    panels: [
      {
        x: axis,
        y: { label: 'Probability of reaching it', scale: 'log', domain: [least, most] },
        layers: [
          { type: 'points', ...STYLES.data, label: losses.name, x, y },
          ...curves,
          { type: 'rule', dashed: true, axis: 'y', at: level },
          ...answers.flatMap((answer) =>
            marksOf(answer, axis, [level, answer.measure === 'valueAtRisk' ? most : least]),
          ),
        ],
      },
    ],
  };
}

/** An axis that holds the dots and the figures, and as much of the intervals as leaves the dots apart. */
function lossAxis(label: string, dots: number[], answers: Found[]): Required<Omit<Axis, 'ticks'>> {
  const held = [...dots, ...answers.map(({ estimate }) => estimate.value)].filter(Number.isFinite);
  if (held.length === 0) return { label, scale: 'linear', domain: [0, 1] };
  const ends = answers.flatMap(({ estimate: { interval } }) =>
    interval ? [interval.lower, interval.upper] : [],
  );
  const isLog = Math.min(...held) > 0 && Math.max(...held) > MOST_LINEAR_RATIO * Math.min(...held);
  const place = (loss: number) => (isLog ? Math.log(Math.max(loss, 0)) : loss);
  const [first, last] = [place(Math.min(...held)), place(Math.max(...held))];
  const span = last - first || Math.abs(last) || 1;
  const low = Math.max(first - span / 4, Math.min(first, ...ends.map(place))) - span / 25;
  const high = Math.min(last + span / 2, Math.max(last, ...ends.map(place))) + span / 25;
  const domain = isLog ? ([Math.exp(low), Math.exp(high)] as const) : ([low, high] as const);
  return { label, scale: isLog ? 'log' : 'linear', domain };
}

/** A figure as an upright line in the band of its interval, between two probabilities. */
function marksOf(
  { measure, estimate }: Found,
  { domain: [low, high] }: Required<Pick<Axis, 'domain'>>,
  [from, to]: [number, number],
): ChartLayer[] {
  const { name, color } = LOOKS[measure];
  const { value, lower, upper } = roundEstimate(estimate);
  const limits = lower === undefined || upper === undefined ? '' : ` (${lower} to ${upper})`;
  const text = `${name} ${value}`;
  const label = (text.length + limits.length > LONGEST_LABEL ? text : text + limits)
    .replace(/(?<!e)-/g, '−')
    .replaceAll('Infinity', '∞');
  const line: ChartLayer = {
    type: 'line',
    label,
    color,
    x: [estimate.value, estimate.value],
    y: [from, to],
  };
  if (!estimate.interval) return [line];
  const x = [Math.max(low, estimate.interval.lower), Math.min(high, estimate.interval.upper)];
  return [{ type: 'band', label, color, x, lower: [from, from], upper: [to, to] }, line];
}

function captionOf(analysis: AnyAnalysis, answers: Found[], lacksCurve: boolean, note?: string) {
  const { probability, confidence, horizon = 1 } = analysis.options;
  const level = formatPercent(Number((1 - probability).toPrecision(10)));
  const has = (measure: string) => answers.some((answer) => answer.measure === measure);
  const refused = LEADING_MEASURES.filter((measure) => !has(measure));
  const sentences = [
    `The dashed line marks the worst ${level} of losses.`,
    has('valueAtRisk') && 'The value at risk (VaR) is where the model crosses it.',
    has('expectedShortfall') && 'The shortfall is the mean loss of that worst part.',
    answers.length > 0 &&
      `Bands are ${formatPercent(confidence)} intervals, and one that reaches the edge goes on beyond it.`,
    refused.length > 0 &&
      `No ${refused.map((measure) => MEASURE_NAMES[measure]).join(' and no ')} can be trusted.`,
    answers.some(({ model }) => model === 'empirical') &&
      'The empirical model is the data themselves.',
    answers.some(({ model }) => model !== 'empirical') &&
      (lacksCurve
        ? "A model's curve could not be drawn."
        : 'A good fit follows the dots, though the last few always scatter.'),
    analysis.garch && "The dots are the residuals, scaled to the next step's forecast.",
    horizon > 1 && `All is of one step, not of ${horizon}.`,
    note,
  ];
  return sentences.flatMap((sentence) => (sentence ? [sentence] : [])).join(' ');
}
