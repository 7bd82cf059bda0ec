import { registry as builtIns, type AnyAnalysis } from '@paretian/analysis';
import {
  createSample,
  isEstimator,
  ParetianError,
  plainSampleOf,
  type Estimator,
  type EstimatorSpec,
  type Law,
  type Observations,
  type Registry,
  type Sample,
} from '@paretian/core';
import { normal } from '@paretian/laws';
import { stable, type StableLaw } from '@paretian/stable-dist';
import { garch } from '@paretian/time-series';
import { valueOfRank } from '../../observed.js';
import type { LayerStyle, Panel } from '../figure.js';

/** What the charts of an analysis show. */
export interface FigureOptions {
  /** What the axes call the values, such as a column's name. */
  readonly label?: string;
  /** More curves for the plot against k: estimators of the tail index, or names of built-in ones. */
  readonly estimators?: readonly (Estimator | EstimatorSpec | string)[];
  /**
   * Where the estimators and models that the analysis names are found: the built-in registry by
   * default. One that is not there has no curve.
   */
  readonly registry?: Registry;
  /** The seed of the stable law's band. The default is fixed. */
  readonly seed?: number;
}

export type Side = 'upper' | 'lower';

/** A figure before it has its name. */
export interface Content {
  readonly title: string;
  readonly caption: string;
  readonly panels: readonly Panel[];
  readonly columns?: number;
}

export const SIDE_TITLES = { lower: 'Lower tail', upper: 'Upper tail' };

/** Positive values that span more than this ratio get a log axis. */
export const MOST_LINEAR_RATIO = 12;

const PLAIN_LABEL = 'Value';

/** Each model keeps its look from chart to chart. */
export const STYLES = {
  data: { label: 'Data', color: 'neutral' },
  stable: { label: 'Stable fit', color: 1 },
  normal: { label: 'Normal', color: 5, dashed: true },
  gpd: { label: 'GPD', color: 2 },
} as const;

export type Subject = ReturnType<typeof subjectOf>;

/** What a chart of the data beside fitted laws reads. */
export type Plotted = Pick<Subject, 'sample' | 'label' | 'noun' | 'center' | 'sides'>;

/** A law in such a chart. */
export interface DrawnLaw {
  readonly name: string;
  readonly law: Pick<Law, 'pdf' | 'quantile'>;
  readonly style: LayerStyle;
}

/** The stable law of an analysis, if it has one, and the normal law. */
export function drawnLawsOf({ law, normalLaw }: Subject): DrawnLaw[] {
  const ofNormal = { name: 'normal', law: normalLaw, style: STYLES.normal };
  return law ? [{ name: 'stable', law, style: STYLES.stable }, ofNormal] : [ofNormal];
}

export const notingNoStable = ({ law }: Subject, content: Content): Content =>
  law ? content : { ...content, caption: `${content.caption} No stable law could be fitted.` };

/** What the charts share: the values that the analysis describes, and the laws fitted to them. */
export function subjectOf(
  data: ArrayLike<number> | Sample | Observations,
  analysis: AnyAnalysis,
  { label, estimators = [], seed = 1, registry = builtIns }: FigureOptions,
) {
  const given = 'spans' in data ? data : plainSampleOf('A chart', data);
  const expected = (Object(analysis) as Partial<AnyAnalysis>).n;
  if (expected === undefined) {
    const message = 'The charts need what analyze(data) returns as their second argument.';
    throw new ParetianError('invalid-option', message);
  }
  const { ar, variance, innovations } = { ...analysis.garch?.options };
  const filter = analysis.garch && garch.estimate(given, { ar, variance, innovations });
  const sample = filter ? createSample(filter.details.residuals) : given;
  if (sample.n !== expected) {
    const message = `The analysis is of ${expected} values, not of these ${given.n}. Pass the data that were analysed.`;
    throw new ParetianError('invalid-data', message);
  }
  return {
    analysis,
    given,
    times: 'times' in data ? data.times : undefined,
    givenLabel: label ?? PLAIN_LABEL,
    sample,
    label: analysis.garch ? 'Residual' : (label ?? PLAIN_LABEL),
    noun: analysis.garch ? 'residuals' : 'values',
    center: analysis.options.center,
    sides: analysis.sides.toSorted(),
    law: stableLawOf(analysis),
    normalLaw: normalLawOf(sample),
    estimators: estimators.map((each) => (isEstimator(each) ? each : registry.get(each))),
    seed,
    registry,
  };
}

/** An axis of losses, such as "Threshold (Return, negated)". */
export function lossLabel({ label }: Plotted, quantity: string, side: Side): string {
  const notes = [
    ...(label === PLAIN_LABEL ? [] : [label]),
    ...(side === 'lower' ? ['negated'] : []),
  ];
  return notes.length > 0 ? `${quantity} (${notes.join(', ')})` : quantity;
}

function stableLawOf({ stable: fit, options }: AnyAnalysis): StableLaw | undefined {
  const { alpha, beta, scale, location } = fit?.estimates ?? {};
  if (!alpha || !scale || !location) return undefined;
  return stable({
    alpha: alpha.value,
    beta: beta?.value ?? 0,
    scale: scale.value,
    location: location.value,
    parameterization: options.parameterization,
  });
}

/** The normal law of the same mean and variance, summed in a unit that lets no square overflow. */
function normalLawOf(sample: Sample | Observations) {
  const { n } = sample;
  const { values, counts } =
    sample.form === 'sample' ? { values: sample.sorted(), counts: undefined } : sample;
  const unit = Math.max(-valueOfRank(sample, 0), valueOfRank(sample, n - 1));
  let [sum, squares] = [0, 0];
  for (let i = 0; i < values.length; i++) sum += (counts?.[i] ?? 1) * (values[i] / unit);
  for (let i = 0; i < values.length; i++)
    squares += (counts?.[i] ?? 1) * (values[i] / unit - sum / n) ** 2;
  return normal({ location: unit * (sum / n), scale: unit * Math.sqrt(squares / (n - 1)) });
}

/** The result, or nothing where these data give none. */
export function ifDefined<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ParetianError && error.code !== 'invalid-option') return undefined;
    throw error;
  }
}
