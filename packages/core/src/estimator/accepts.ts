import { ParetianError } from '../errors.js';
import { ADMIT, type Admitted } from '../inputs/prepare.js';
import { createSample, formOf } from '../inputs/sample.js';
import type { Accepted, Columns, AnyData, Observations } from '../inputs/types.js';
import { resolveOptions } from '../options/resolve.js';
import { declaredValue } from '../quantities.js';
import type { Estimator } from './types.js';

type Options = Readonly<Record<string, unknown>>;
type Acceptor = Pick<Estimator, 'name' | 'accepts'> & Partial<Pick<Estimator, 'needs'>>;

const FIELDS = {
  counts: 'counts',
  censored: 'censored',
  binned: 'upper',
  truncated: 'truncatedAt',
};

/** Stands for the option that `withDependence` adds, and checks. */
const ANY_TEXT = { type: 'text', help: '' } as const;

/** What the data hold beyond plain values. */
function featuresOf(data: AnyData): Accepted[] {
  const form = formOf(data);
  if (form !== 'observations') return form === 'columns' ? [form] : [];
  const held = Object.entries(FIELDS).filter(([, field]) => field in data);
  return held.map(([feature]) => feature as Accepted);
}

/** Those of the features that an estimator, with these options, does not accept. */
function refusedFeatures(
  { accepts, needs }: Acceptor,
  features: readonly Accepted[],
  options: Options,
): Accepted[] {
  // A tail repeats its counted values, so code that reads no more has allowed for them.
  const implied: Accepted[] = needs && declaredValue(needs, options) === 'tail' ? ['counts'] : [];
  const accepted = declaredValue(accepts ?? implied, options);
  return features.filter(
    (feature) =>
      !accepted.includes(feature) && (feature === 'columns' || !accepted.includes('observations')),
  );
}

/** What an estimator would refuse of these data. Its options are read only if they matter. */
export function refusedBy(estimator: Estimator, data: AnyData, given?: () => object): Accepted[] {
  const features = featuresOf(data);
  if (features.length === 0) return features;
  const { name, options, preset } = estimator;
  const resolved = resolveOptions(
    name,
    { dependence: ANY_TEXT, ...options },
    { ...preset, ...given?.() },
  );
  return refusedFeatures(estimator, features, resolved);
}

/**
 * Lets observations or columns reach an estimator that accepts them. They carry this themselves, so
 * that a bundle which makes neither can leave it out.
 */
export const admission: Admitted = {
  [ADMIT](this: Observations | Columns, estimator, options) {
    const features = featuresOf(this);
    // Observations that hold no more than dates are plain values to any estimator.
    if (features.length === 0) return createSample((this as Observations).values);
    const refused = refusedFeatures(estimator, features, options);
    if (refused.length > 0) throw refusalOfForm(estimator.name, refused);
    return this;
  },
};

export function refusalOfForm(
  name: string,
  refused: readonly Accepted[],
  others = 'registry.list({ accepts: data }) names the estimators that can.',
): ParetianError {
  const what =
    refused[0] === 'columns'
      ? 'several columns'
      : `${refused.join(' or ').replace('counts', 'counted')} values`;
  return new ParetianError('invalid-data', `${name} cannot allow for ${what}. ${others}`);
}
