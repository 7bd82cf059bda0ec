import { ParetianError } from '../errors.js';
import type { Control, Estimator } from '../estimator/types.js';
import { createSample, formOf } from '../inputs/sample.js';
import type { AnyData, Observations, Sample } from '../inputs/types.js';
import { resolveOptions } from '../options/resolve.js';
import { declaredValue } from '../quantities.js';
import type { Result, Warning } from '../result.js';
import { allowForDependence } from './allow.js';
import { isMerelySorted, looksDependent } from './order.js';

/** The declaration of the option that {@link withDependence} adds, for flags and forms. */
export const dependenceOption = {
  type: 'choice',
  help: 'Widens the intervals for values that depend on their neighbours: never, where tests find that they do (auto), or always (blocks).',
  choices: ['none', 'auto', 'blocks'],
  default: 'none',
} as const;

/** Whether intervals allow for dependence: never, where tests find it, or always. */
export type Dependence = (typeof dependenceOption.choices)[number];

type Options = Readonly<Record<string, unknown>>;

/**
 * The same estimator with the option `dependence`, which widens its intervals by
 * {@link allowForDependence}. An estimator taken from a registry has the option already, and one
 * that declares an option of that name keeps its own.
 *
 * @example
 * ```ts
 * import { withDependence } from '@paretian/core';
 * import { hill } from '@paretian/tail-index';
 *
 * const waves = Array.from({ length: 500 }, (_, t) => 1 / (1.01 + Math.sin(t / 40)));
 * const fit = withDependence(hill).estimate(waves, { k: 150, dependence: 'auto' });
 * fit.estimates.alpha.interval?.method; // 'block-jackknife'
 * ```
 */
export function withDependence<Given, Output>(
  estimator: Estimator<Given, Output>,
): Estimator<Given & { dependence?: Dependence }, Output> {
  const erased = estimator as unknown as Estimator;
  const { options = {}, preset = {} } = erased as Partial<Estimator>;
  const hasIt = 'dependence' in options || 'dependence' in preset;
  return (hasIt ? erased : wrap(erased)) as unknown as ReturnType<
    typeof withDependence<Given, Output>
  >;
}

function wrap(estimator: Estimator, preset?: Dependence): Estimator {
  function split<Given>(given: Given): [Given, Dependence | undefined] {
    if (typeof given !== 'object' || given === null || !('dependence' in given)) {
      return [given, preset];
    }
    const { dependence = preset, ...own } = given;
    resolveOptions(estimator.name, { dependence: dependenceOption }, { dependence });
    return [own as Given, dependence as Dependence | undefined];
  }
  return Object.freeze<Estimator>({
    ...estimator,
    ...(preset && { preset: Object.freeze({ ...estimator.preset, dependence: preset }) }),
    estimate(data, options, control) {
      const [own, dependence = 'none'] = split(options);
      if (dependence === 'none') return estimator.estimate(data, own, control);
      const result = estimateUnder(dependence, estimator, data, own, control);
      return { ...result, options: { ...result.options, dependence } };
    },
    ...(estimator.truth && {
      truth: (law, options, n) => estimator.truth?.(law, split(options)[0], n),
    }),
    with(options) {
      const [own, dependence] = split(options);
      return wrap(estimator.with(own), dependence);
    },
    path: (data, options, control) => estimator.path(data, split(options)[0], control),
  });
}

function estimateUnder(
  dependence: Dependence,
  estimator: Estimator,
  data: AnyData,
  options: Options | undefined,
  control: Control | undefined,
): Result {
  const result = estimator.estimate(data, options, control);
  const warned = (found: Result, ...added: (Warning | false)[]) => ({
    dependence: { widened: [] },
    ...found,
    warnings: [...found.warnings, ...added.filter((warning) => warning !== false)],
  });
  const sample = sequenceOf(data);
  if (!sample && dependence === 'blocks') {
    const message = `To allow for dependence, ${estimator.name} needs one whole series of plain values in their order.`;
    throw new ParetianError('invalid-data', message);
  }
  if (!sample) return warned(result, NO_SEQUENCE);
  if (isMerelySorted(sample.values)) return warned(result, SORTED);
  if (dependence === 'auto' && !looksDependent(sample)) return warned(result);

  const step = { signal: control?.signal, wantsOnlyValue: true };
  const again = (part: Sample, k: number | undefined) =>
    estimator.estimate(part, { ...options, ...(k !== undefined && { k }) }, step);
  const widened = allowForDependence(result, sample, again, estimator.quantities);
  // A method that needs the sequence tests the order itself.
  const ignoresOrder = declaredValue(estimator.needs, result.options) !== 'sequence';
  const isWider = dependence === 'auto' && (widened.dependence?.widened.length ?? 0) > 0;
  return warned(
    widened,
    isWider && WIDENED,
    ignoresOrder && 'pValue' in result.estimates && P_VALUE,
  );
}

function sequenceOf(data: AnyData): Sample | undefined {
  const form = formOf(data);
  if (form === undefined || form === 'sample') return createSample(data as Sample);
  const isPlain = ['counts', 'censored', 'upper', 'truncatedAt'].every((field) => !(field in data));
  if (form === 'observations' && isPlain) return createSample((data as Observations).values);
  return undefined;
}

const NO_SEQUENCE = {
  code: 'assumes-independence',
  message: 'These data are not one whole series in its order, so they are taken as independent.',
};
const SORTED = {
  code: 'sorted',
  message: 'The values are sorted, so dependence cannot be checked. They are taken as independent.',
};
const WIDENED = {
  code: 'dependence',
  message: 'The values depend on their neighbours. The intervals allow for that.',
};
const P_VALUE = {
  code: 'assumes-independence',
  message: 'The p-value assumes independent values. With dependence it may be too small.',
};
