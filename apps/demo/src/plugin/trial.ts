import { largestK } from '@paretian/core';
import {
  createSample,
  ParetianError,
  runStudy,
  type Control,
  type Estimator,
  type Registry,
  type Sample,
  type StudyEstimator,
  type StudyRow,
} from 'paretian';
import type { Figure, ChartLayer } from 'paretian/charts';
import type { Entry } from '../compare/design.js';
import {
  entriesOf,
  LAW_PARAMETERS,
  measuredIn,
  REPLICATIONS,
  SEED,
  type TrialPlan,
} from './plan.js';

/** One estimator's answer on the plotted sample, and its record over all samples. */
export interface TrialRow {
  readonly name: string;
  readonly value?: number;
  readonly study?: StudyRow;
}

export interface Trial {
  readonly plan: TrialPlan;
  /** What the study measured: a rule for k is judged by the gamma that Hill gives with it. */
  readonly measured: string;
  readonly figure?: Figure;
  readonly rows: readonly TrialRow[];
}

const PATH_POINTS = 250;

/** Tries the first of the plan's estimators beside the others: on one sample, then on many. */
export async function runTrial(
  registry: Registry,
  plan: TrialPlan,
  control?: Control,
): Promise<Trial> {
  const { names, quantity, size, k } = plan;
  const law = registry.law(plan.law).create(LAW_PARAMETERS[plan.law]);
  const sample = createSample(law.sample(size, { seed: SEED }));
  const entries = entriesOf(plan);
  const isRule = plan.kind === 'k-selection';
  const direct = isRule ? names.map((name): Entry => ({ name })) : entries;
  const estimators = direct.map(({ name, options = {} }) => registry.get(name).with(options));
  const values = estimators.map((one) => valueOf(one, sample, quantity));

  const measured = measuredIn(plan);
  const curves = isRule
    ? [
        curve(registry.get('hill'), sample, measured, 'neutral'),
        ...values.flatMap((at, color): ChartLayer[] =>
          at === undefined ? [] : [{ type: 'rule', axis: 'x', at, label: names[color], color }],
        ),
      ]
    : estimators.flatMap((one, color) =>
        'k' in one.preset ? [{ ...curve(one, sample, quantity, color), label: names[color] }] : [],
      );

  const entrants = entries.map((entry, i): StudyEstimator => ({
    ...entry,
    label: names[i],
    quantities: [measured],
  }));
  const { rows } = await runStudy(
    { laws: [law], sizes: [size], estimators: entrants, replications: REPLICATIONS, seed: SEED },
    { registry },
    control,
  );
  return {
    plan,
    measured,
    figure: curves.length > 0 ? figureOf(curves, measured, rows[0].truth, k) : undefined,
    rows: names.map((name, i) => ({
      name,
      value: values[i],
      study: rows.find(({ estimator }) => estimator === name),
    })),
  };
}

/** The greatest k that an estimator can take on the sample. */
function reachOf({ options }: Estimator, sample: Sample): number {
  return options.k.type === 'k' ? largestK(options.k, sample.tail()) : Infinity;
}

/** Declining to answer is an estimator's right. Anything else that it throws is a fault. */
function valueOf(estimator: Estimator, sample: Sample, quantity: string) {
  const { k } = estimator.preset;
  if (typeof k === 'number' && k > reachOf(estimator, sample)) return undefined;
  try {
    return estimator.estimate(sample).estimates[quantity]?.value;
  } catch (error) {
    const code = error instanceof ParetianError ? error.code : undefined;
    if (code === 'undefined-estimate' || code === 'no-convergence') return undefined;
    throw error;
  }
}

function curve(
  estimator: Estimator,
  sample: Sample,
  quantity: string,
  color: number | 'neutral',
): ChartLayer & { type: 'line' } {
  const deepest = Math.min(Math.floor(sample.n / 4), reachOf(estimator, sample));
  const step = Math.ceil(deepest / PATH_POINTS);
  const k = Array.from({ length: Math.floor(deepest / step) }, (_, i) => step * (i + 1));
  const y = estimator.path(sample, { k }).estimates[quantity];
  return { type: 'line', label: estimator.name, color, thin: color !== 0, x: k, y };
}

function figureOf(curves: ChartLayer[], quantity: string, truth?: number, k?: number): Figure {
  const layers = [...curves];
  const hasTruth = truth !== undefined && Number.isFinite(truth);
  if (hasTruth) layers.push({ type: 'rule', axis: 'y', at: truth, label: 'truth', dashed: true });
  if (k !== undefined) layers.push({ type: 'rule', axis: 'x', at: k });
  const y = { label: quantity, domain: rangeOf(curves, hasTruth ? [truth] : []) };
  return {
    title: `${quantity} against k`,
    columns: 1,
    panels: [{ x: { label: 'k, the number of extremes' }, y, layers }],
  };
}

/** The wild estimates at the smallest k would otherwise flatten the rest. */
function rangeOf(curves: readonly ChartLayer[], kept: number[]): [number, number] | undefined {
  const shown = [...kept];
  for (const layer of curves) {
    if (layer.type !== 'line') continue;
    const finite = Array.from(layer.y, (y) => y ?? NaN).filter(Number.isFinite);
    shown.push(...finite.slice(Math.floor(finite.length / 20)));
  }
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  return high > low ? [low - (high - low) / 4, high + (high - low) / 4] : undefined;
}
