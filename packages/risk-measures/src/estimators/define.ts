import {
  defineEstimator,
  ParetianError,
  refusePromise,
  type DefinedEstimator,
  type EstimatorDefinition,
  type OptionDeclarations,
  type QuantityDeclaration,
  type ResolvedOptions,
  type ShiftResponse,
} from '@paretian/core';
import { riskOf } from '../law/risk-of.js';
import { builtInModels } from '../models/built-in/list.js';
import { lossModelOf } from '../models/model-of.js';
import { SKIPPED } from '../models/uncertainty/bootstrap.js';
import type { ModelRisk } from '../models/model-risk.js';
import {
  acceptedBy,
  modelOptions,
  needOf,
  type RiskModelDeclarations,
  type ModelOptions,
} from './model-options.js';
import { runModel } from './run-model.js';
import type { Outcome, RiskDetails } from './task.js';
import { divergence, extrapolationWarnings, unusedOptionWarnings } from './warnings.js';
import { floorOf, observationsOf, truncationWarnings } from '../models/observed/losses.js';

/** What {@link defineRiskMeasure} takes. */
export interface RiskMeasureDefinition<Options> {
  /** Lower-case words joined by hyphens. */
  readonly name: string;
  /** What it measures, in one sentence. */
  readonly summary: string;
  /** Where it was published. */
  readonly source?: string;
  /** Its own options. Those that choose the model are added. */
  readonly options: Options;
  /** `'tail'` if it reads no deviation or distortion: one tail is fitted, and a summary serves. */
  readonly reads: 'tail' | 'both-tails';
  /** The power of the data's unit that it carries; 1 by default. */
  readonly unit?: number;
  /** Its answer to a shift of the losses; nothing is promised by default. */
  readonly shift?: 'equivariant' | 'invariant';
  /** Whether it is the same for the negated losses. */
  readonly isSymmetric?: boolean;
  /** The least and the greatest value that it can have under any law. Intervals stay within them. */
  readonly range?: readonly [number, number];
  /** The measure, from those that every model gives. It is called several times for an interval. */
  readonly measure: (risk: ModelRisk, options: ResolvedOptions<Options>) => number;
}

/**
 * Makes an estimator of a risk measure that works under every model, with an interval. Its truth in
 * a study is the same `measure` of the study's law.
 *
 * @example
 * ```ts
 * import { sharedOptions } from '@paretian/core';
 * import { defineRiskMeasure } from '@paretian/risk-measures';
 *
 * const shortfallGap = defineRiskMeasure({
 *   name: 'shortfall-gap',
 *   summary: 'How far the expected shortfall lies beyond the value at risk.',
 *   options: { probability: sharedOptions.probability },
 *   reads: 'tail',
 *   shift: 'invariant',
 *   measure: (risk, { probability }) =>
 *     risk.expectedShortfall(probability) - risk.valueAtRisk(probability),
 * });
 * shortfallGap.estimate([1, 2, 3, 10], { probability: 0.5 }).estimates.risk.value; // 4.5
 * ```
 */
export function defineRiskMeasure<const Options extends OptionDeclarations>(
  definition: RiskMeasureDefinition<Options>,
): DefinedEstimator<Options & RiskModelDeclarations, { risk: QuantityDeclaration }, RiskDetails> {
  const estimator: unknown = defineEstimator(estimatorDefinitionOf(definition));
  return estimator as ReturnType<typeof defineRiskMeasure<Options>>;
}

/** The definition of a measure's estimator, as `defineEstimator` takes it. */
export function estimatorDefinitionOf<Options extends OptionDeclarations>(
  definition: RiskMeasureDefinition<Options>,
): EstimatorDefinition<RiskModelDeclarations, { risk: QuantityDeclaration }, RiskDetails> {
  const { name, summary, source, reads, shift } = definition;
  const readsBothTails = reads !== 'tail';
  const shared = modelOptions(readsBothTails);
  checkOwnParts(definition, Object.keys(shared));
  const hasOwnThreshold = 'threshold' in Object(definition.options);
  return {
    name,
    kind: 'risk-measure',
    summary,
    source,
    readsOnly: true,
    needs: (options) => needOf(options as ModelOptions, readsBothTails),
    accepts: (options) => acceptedBy(options as ModelOptions),
    options: { ...(definition.options as object), ...shared },
    quantities: { risk: quantityOf(definition) },
    truth(law, options) {
      const risk = riskOf(law, { tail: options.tail });
      return { risk: definition.measure(risk, options as unknown as ResolvedOptions<Options>) };
    },
    estimate(input, given, control) {
      // A measure's own option of that name says nothing to the model.
      const options: ModelOptions = hasOwnThreshold ? { ...given, threshold: undefined } : given;
      checkCounts(options, input.n);
      const measure = (risk: ModelRisk) =>
        refusePromise(name, definition.measure(risk, given as unknown as ResolvedOptions<Options>));
      const isLocation = shift === 'equivariant';
      const model = lossModelOf(options.model);
      const task = { input, model, options, control, measure, readsBothTails, isLocation };
      const outcome = withinRange(runModel(task), definition.range);
      const { value, standardError, limits, extrapolatedShare } = outcome;
      if (!Number.isFinite(value)) throw divergence(name, options, outcome);
      const floor = floorOf(observationsOf(input));
      const interval = limits && { ...limits, confidence: options.confidence };
      return {
        ...outcome.cuts,
        options: {
          ...outcome.cuts?.options,
          ...(options.threshold !== undefined && {
            kUpper: options.kUpper,
            kLower: options.kLower,
          }),
          ...recordOfNamesake(options),
        },
        estimates: { risk: { value, standardError, interval } },
        warnings: [
          ...unusedOptionWarnings(model, options, readsBothTails),
          ...(outcome.warnings ?? []).filter((warning) => warning !== SKIPPED),
          ...extrapolationWarnings(options, outcome),
          ...truncationWarnings(floor),
        ],
        details: {
          extrapolatedShare,
          ...outcome.details,
          ...(floor > -Infinity && { truncatedAt: floor }),
        },
      };
    },
  };
}

/** A built-in model's name would stand for that model, so a family of that name is marked. */
function recordOfNamesake({ model }: ModelOptions) {
  const isNamesake =
    typeof model !== 'string' &&
    builtInModels.some((builtIn) => builtIn.name === model.name && builtIn !== model);
  return isNamesake && { model: `custom:${model.name}` };
}

function withinRange(outcome: Outcome, range: readonly [number, number] | undefined): Outcome {
  const { value, limits } = outcome;
  if (!limits || !range) return outcome;
  const lower = Math.max(limits.lower, Math.min(value, range[0]));
  const upper = Math.min(limits.upper, Math.max(value, range[1]));
  return { ...outcome, limits: { ...limits, lower, upper } };
}

function checkOwnParts(
  { name, measure, options }: { name: string; measure: unknown; options: unknown },
  taken: string[],
): void {
  const refuse = (fault: string) =>
    new ParetianError('invalid-option', `In the definition of ${name}, ${fault}.`);
  if (typeof measure !== 'function') throw refuse('"measure" must be a function');
  const clash = Object.keys(options ?? {}).find((option) => taken.includes(option));
  if (clash) throw refuse(`the option "${clash}" needs another name: every risk measure has it`);
}

function checkCounts(options: ModelOptions, n: number): void {
  for (const name of ['k', 'kUpper', 'kLower'] as const) {
    const k = options[name];
    if (typeof k !== 'number' || k < n) continue;
    throw new ParetianError(
      'invalid-option',
      `With ${n} values, ${name} must be below ${n}, not ${k}.`,
    );
  }
}

function quantityOf({
  summary,
  reads,
  unit = 1,
  shift,
  isSymmetric,
  range,
}: Omit<RiskMeasureDefinition<never>, 'options' | 'measure'>): QuantityDeclaration {
  const withCenter = ({ tail }: Readonly<Record<string, unknown>>): ShiftResponse =>
    shift === 'equivariant' && tail === 'lower' ? 'opposite' : (shift ?? 'none');
  const modelIn = ({ model }: Readonly<Record<string, unknown>>) =>
    lossModelOf(model as ModelOptions['model']);
  function ignoresCenter(options: Readonly<Record<string, unknown>>): boolean {
    const { usesCenter, takesK } = modelIn(options);
    // The center decides whether data are one-sided, and so whether a second tail is fitted.
    return !usesCenter && (!takesK || reads === 'tail');
  }
  return {
    help: summary,
    unit,
    ...(range && { range }),
    shift: (options) => (ignoresCenter(options) ? withCenter(options) : 'none'),
    shiftWithCenter: withCenter,
    reflection: (options) =>
      isSymmetric && modelIn(options).isSymmetric && options.kUpper === options.kLower
        ? 'invariant'
        : 'none',
  };
}
