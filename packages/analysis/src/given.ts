import {
  describeValue,
  isEstimator,
  isLawFamily,
  ParetianError,
  plainOptions,
  resolveOptions,
  type Estimator,
  type EstimatorSpec,
} from '@paretian/core';
import { builtInModels, lossModelOf } from '@paretian/risk-measures';
import { analysisOptions, type AnalysisRequest, type ResolvedAnalysisOptions } from './options.js';
import { registry } from './registry.js';

/** The checked options of an analysis, with every name looked up. */
export type Settings = ReturnType<typeof settingsOf>;

export function settingsOf(given: AnalysisRequest = {}) {
  if (typeof given !== 'object' || Array.isArray(given)) resolveOptions('analyze', {}, given);
  const { models, extra, laws, furtherProbabilities, ...declared } = given;
  if (declared.k !== undefined && declared.threshold !== undefined)
    throw new ParetianError('invalid-option', 'Give k or a threshold, not both.');
  const lookedUp = { k: estimatorOf(declared.k), tailIndex: estimatorOf(declared.tailIndex) };
  const [probability, ...further] = new Set([
    ...probabilitiesOf('probability', declared.probability),
    ...probabilitiesOf('furtherProbabilities', furtherProbabilities),
  ]);
  const resolved = resolveOptions('analyze', analysisOptions, {
    ...declared,
    ...lookedUp,
    probability,
  });
  if (resolved.horizon === undefined && (resolved.paths ?? resolved.seed) !== undefined) {
    throw refusal(resolved.paths === undefined ? 'seed' : 'paths', 'serves only a horizon');
  }
  return {
    ...resolved,
    filter: (resolved.variance ?? resolved.innovations) ? 'garch' : resolved.filter,
    ...(further.length > 0 && { furtherProbabilities: further }),
    models: listOf('models', models, modelOf),
    extra: listOf('extra', extra, checkedEstimator),
    laws: listOf('laws', laws, familyOf),
  };
}

function probabilitiesOf(option: string, given: unknown): number[] {
  if (given === undefined && option !== 'probability') return [];
  const declaration = { ...analysisOptions.probability, repeatable: Array.isArray(given) };
  const checked = resolveOptions('analyze', { [option]: declaration }, { [option]: given });
  return [checked[option]].flat();
}

/** The models that an analysis sets side by side. */
export const modelsOf = ({ models }: Settings) => models ?? builtInModels;

/** The settings as plain data, from which the run can be repeated. */
export function recordOf(settings: Settings, center: number): ResolvedAnalysisOptions {
  const { k, threshold, tailIndex, models, extra, laws, ...rest } = settings;
  const { returnPeriod, years, block, gap, variance, innovations, horizon, paths, seed, ...plain } =
    rest;
  return {
    ...plain,
    center,
    ...plainOptions({ k, threshold, tailIndex, returnPeriod, years, block, gap }),
    ...plainOptions({ variance, innovations, horizon, paths, seed }),
    ...(models && { models: models.map(({ name }) => name) }),
    ...(laws && { laws: laws.map(({ name }) => name) }),
    ...(extra && { extra: extra.map((one) => plainOptions({ one }).one as EstimatorSpec) }),
  };
}

/** A name or a spec, as a saved analysis holds it, is looked up; anything else is checked later. */
function estimatorOf<Value>(value: Value): Value | Estimator {
  const isSpec = typeof value === 'object' && value !== null && !('estimate' in value);
  return typeof value === 'string' || isSpec ? registry.get(value as string) : value;
}

function checkedEstimator(entry: unknown): Estimator {
  const estimator = estimatorOf(entry);
  if (isEstimator(estimator)) return estimator;
  throw refusal('extra', `must hold estimators or their names, not ${describeValue(entry)}`);
}

const familyOf = (entry: unknown) => (isLawFamily(entry) ? entry : registry.law(entry as string));

const modelOf = (entry: unknown) => lossModelOf(entry as string, registry);

function listOf<Entry extends { name: string }>(
  option: 'models' | 'extra' | 'laws',
  given: unknown,
  entryOf: (entry: unknown) => Entry,
): Entry[] | undefined {
  if (given === undefined) return undefined;
  if (!Array.isArray(given)) throw refusal(option, `must be a list, not ${describeValue(given)}`);
  if (option === 'models' && given.length === 0) throw refusal(option, 'must name a model');
  const entries = given.map(entryOf);
  const twice = entries.find(({ name }, i) => entries.findIndex((one) => one.name === name) < i);
  if (twice) throw refusal(option, `holds ${twice.name} twice, but results stand by name`);
  return entries;
}

function refusal(option: string, fault: string): ParetianError {
  const subject = { option, owner: 'analyze', text: `Option "${option}" of analyze` };
  return new ParetianError('invalid-option', `${subject.text} ${fault}.`, { subject });
}
