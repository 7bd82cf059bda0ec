import {
  ParetianError,
  type Control,
  type EstimatorSpec,
  type Input,
  type Result,
  type Warning,
} from '@paretian/core';
import { stableRisk } from '../law/stable-risk.js';
import { riskOf } from '../law/risk-of.js';
import { movedLoss, noInterval, shareOf, type Figure } from '../models/fitted-loss.js';
import type { LossModel, QuantileFunction } from '../models/loss-model.js';
import { measureOn, type ModelRisk } from '../models/model-risk.js';
import { quantileLoss } from '../models/quantile-loss.js';
import { fitEnd, type End } from '../models/spliced/ends.js';
import { splicedLoss } from '../models/spliced/spliced-loss.js';
import type { ModelOptions } from './model-options.js';

type Side = 'upper' | 'lower';

/** The details of a risk measure's result. */
export interface RiskDetails {
  /** The share of the value, measured from `center`, that comes from beyond the observed losses. */
  extrapolatedShare: number;
  /** The extreme value index of each fitted tail of the data. */
  gamma?: Partial<Record<'upper' | 'lower', number>>;
  /** Where one tail is fitted, the rule that chose its k. */
  kRule?: EstimatorSpec;
  /** Where two tails are fitted, the rules that chose their k. */
  kRules?: Partial<Record<'upper' | 'lower', EstimatorSpec>>;
}

/** A measure to be taken of some data. */
export interface Task {
  readonly input: Input;
  readonly options: ModelOptions;
  readonly control: Control;
  readonly measure: (risk: ModelRisk) => number;
  readonly readsBothTails: boolean;
  /** Whether the measure moves with the losses. */
  readonly isLocation: boolean;
}

/** A figure, with what the result should say of the model. */
export interface Outcome extends Figure {
  readonly standardError?: number;
  readonly cuts?: Pick<Result, 'k' | 'threshold' | 'tails'> & { options: Record<string, unknown> };
  readonly details?: Omit<RiskDetails, 'extrapolatedShare'>;
}

/** Fits the chosen model and takes the measure under it. */
export function runModel(task: Task): Outcome {
  const { model } = task.options;
  if (typeof model !== 'string') return onceFor(task.input, () => underOwnModel(task, model));
  if (model === 'stable') return onceFor(task.input, () => underStableLaw(task));
  if (model === 'empirical') return onceFor(task.input, () => underSplicedModel(task, model));
  return underSplicedModel(task, model);
}

const answers = /* @__PURE__ */ new WeakMap<Input, { outcome: Outcome } | { error: unknown }>();

/** A path asks at every k with one input, and a model that takes no k has one answer to them all. */
function onceFor(input: Input, compute: () => Outcome): Outcome {
  const known = answers.get(input);
  if (known && 'error' in known) throw known.error;
  if (known) return known.outcome;
  try {
    const outcome = compute();
    answers.set(input, { outcome });
    return outcome;
  } catch (error) {
    answers.set(input, { error });
    throw error;
  }
}

/** The center on the scale of the losses. */
const offsetOf = ({ tail, center }: ModelOptions) => (tail === 'lower' ? -center : center);

function underSplicedModel(task: Task, model: 'empirical' | 'weissman' | 'lpy' | 'gpd'): Outcome {
  const { input, options, control, measure, readsBothTails } = task;
  const endOn = (side: Side): End =>
    model === 'empirical'
      ? { tail: input.tailOn(side), k: 0, warnings: [] }
      : fitEnd(input, side, readsBothTails, { ...options, model }, control);
  const losses = endOn(options.tail);
  const gains = readsBothTails ? endOn(options.tail === 'upper' ? 'lower' : 'upper') : undefined;
  const gainsIfDeclared = () => {
    if (gains) return gains;
    const message =
      "A measure that reads a deviation or a distortion cannot declare reads: 'tail'.";
    throw new ParetianError('invalid-option', message);
  };
  const isLeadingOrder = options.integrals === 'leading-order';
  const loss = splicedLoss(losses, gainsIfDeclared, {
    confidence: options.confidence,
    isLeadingOrder,
  });
  const figure = measureOn(movedLoss(loss, offsetOf(options)), measure);
  const ends = gains ? [losses, gains] : [losses];
  const warnings = [...ends.flatMap((end) => end.warnings), ...(figure.warnings ?? [])];
  return { ...figure, warnings, ...describeEnds(ends, readsBothTails) };
}

function describeEnds(
  ends: readonly End[],
  readsBothTails: boolean,
): Pick<Outcome, 'cuts' | 'details'> {
  const fitted = ends.filter((end) => end.fit);
  if (fitted.length === 0) return {};
  const bySide = <Value>(valueOf: (end: End) => Value | undefined) => {
    const entries = fitted.map((end) => [end.tail.side, valueOf(end)] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<
      Record<Side, Value>
    >;
  };
  const { upper, lower } = bySide(({ k, tail }) => ({ k, threshold: tail.threshold(k) + 0 }));
  const gamma = bySide(({ fit }) => fit && 0 - fit.curve.slopes[0].exponent);
  const options = readsBothTails
    ? { k: undefined, kUpper: upper?.k, kLower: lower?.k }
    : { k: fitted[0].k, kUpper: undefined, kLower: undefined };
  if (upper && lower) {
    const rules = fitted.some((end) => end.rule) && { kRules: bySide((end) => end.rule) };
    return { cuts: { tails: { upper, lower }, options }, details: { gamma, ...rules } };
  }
  const [{ rule }] = fitted;
  return {
    cuts: { ...(upper ?? lower), options },
    details: { gamma, ...(rule && { kRule: rule }) },
  };
}

function underStableLaw({ input, options, control, measure, isLocation }: Task): Outcome {
  const { estimate, warnings, law } = stableRisk(
    input.sample,
    options.tail,
    measure,
    options,
    control,
  );
  const { value, standardError, interval } = estimate;
  if (!Number.isFinite(value)) return { value, extrapolatedShare: 1 };
  const sorted = input.sample.sorted();
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const range = options.tail === 'upper' ? { min: first, max: last } : { min: -last, max: -first };
  const observed = measure({
    ...riskOf(law).clamped(range),
    exceedanceProbability: (x) => Math.max(0, law.sf(x) - law.sf(range.max)),
  });
  const extrapolatedShare = shareOf(value - (isLocation ? offsetOf(options) : 0), value - observed);
  return { value, standardError, limits: interval, extrapolatedShare, warnings };
}

function underOwnModel({ input, options, control, measure }: Task, model: LossModel): Outcome {
  const losses = input.tail.largest(input.n).toReversed();
  const [least, greatest] = [losses[0], losses[losses.length - 1]];
  const law = model.fit(losses, control) as Partial<QuantileFunction> | undefined;
  if (typeof law?.quantile !== 'function') {
    const message = `The fit of the model ${model.name} must return { quantile(p) }, or a law.`;
    throw new ParetianError('invalid-option', message);
  }
  const loss = quantileLoss(law as QuantileFunction, least, greatest);
  const warnings: Warning[] = [
    noInterval(`the model ${model.name} says nothing of its own error.`),
  ];
  return { ...measureOn(movedLoss(loss, offsetOf(options)), measure), warnings };
}
