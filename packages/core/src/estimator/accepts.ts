import { ParetianError } from '../errors.js';
import { ADMIT, type Admitted } from '../inputs/prepare.js';
import { createSample, formOf } from '../inputs/sample.js';
import { MOST_READ_OUT } from '../inputs/summarized-tail.js';
import type { Accepted, Columns, AnyData, Observations, Sample, Spans } from '../inputs/types.js';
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
  const refused = refusedFeatures(estimator, features, resolved);
  const isReadOut = spansIn(data) && needsNoOrder(estimator, resolved);
  return isReadOut && (data as Observations).n <= MOST_READ_OUT ? [] : refused;
}

const spansIn = (data: AnyData) => (data as Partial<Observations>).spans;

const needsNoOrder = ({ needs, accepts }: Acceptor, options: Options) =>
  ['tail', 'sample'].includes(declaredValue(needs ?? 'sequence', options)) &&
  !declaredValue(accepts ?? [], options).includes('columns');

const readOut = /* @__PURE__ */ new WeakMap<Spans, Sample>();

/** The values of a summary one by one, for a method that takes no counts and needs no order. */
function sampleOfSummary(estimator: Acceptor, options: Options, spans: Spans, n: number): Sample {
  const { name } = estimator;
  if (!needsNoOrder(estimator, options)) {
    const message = `${name} needs the rows themselves, in their order, and a summary does not keep them.`;
    throw new ParetianError('invalid-data', message);
  }
  if (n > MOST_READ_OUT) {
    const message = `${name} reads every value, so it takes a summary of at most ${MOST_READ_OUT} values, not ${n}. The tail estimators, the risk measures and the maximum likelihood fits have no such limit.`;
    throw new ParetianError('limit-exceeded', message);
  }
  const sample =
    readOut.get(spans) ?? createSample(new Float64Array(n).map((_, rank) => spans.valueAt(rank)));
  readOut.set(spans, sample);
  return sample;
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
    if (refused.length === 0) return this;
    const spans = spansIn(this);
    if (spans) return sampleOfSummary(estimator, options, spans, this.n);
    throw refusalOfForm(estimator.name, refused);
  },
};

export function refusalOfForm(
  name: string,
  refused: readonly Accepted[],
  others?: string,
): ParetianError {
  const what =
    refused[0] === 'columns'
      ? 'several columns'
      : `${refused.join(' or ').replace('counts', 'counted')} values`;
  const finding = `${name} cannot allow for ${what}.`;
  if (others !== undefined) return new ParetianError('invalid-data', `${finding} ${others}`);
  // As advice it reaches a programmer, and a front end, which has no such option, leaves it out.
  const text = 'registry.list({ accepts: data }) names the estimators that can.';
  return new ParetianError('invalid-data', finding, { advice: [{ option: 'accepts', text }] });
}
