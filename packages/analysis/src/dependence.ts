import { isMerelySorted, withAdvice, type Advice, type Sample, type Warning } from '@paretian/core';
import type { AnyAnalysis, Evidence } from './types.js';

/** Shared between two tests. It is strict, so that independent data keep their intervals. */
const SIGNIFICANCE = 0.01;
/** Of neighbouring ranks. Returns show less than this, and levels more. */
const STRONG_CORRELATION = 0.15;

type OrderTests = Pick<AnyAnalysis['tests'], 'serialDependence' | 'clustering'>;

/** What the tests of order find. */
export function dependenceOf({ serialDependence, clustering }: OrderTests) {
  const rejects = (test: OrderTests['clustering']) =>
    (test?.estimates.pValue.value ?? 1) < SIGNIFICANCE / 2;
  const [inLevel, inSize] = [rejects(serialDependence), rejects(clustering)];
  const neighbours = Math.abs(serialDependence?.details.autocorrelations[0] ?? 0);
  return {
    isFound: inLevel || inSize,
    inSize,
    isStrongInLevel: inLevel && neighbours > STRONG_CORRELATION,
  };
}

/** The one warning on the order of the data as they were given, if any. */
export function dependenceWarnings(
  given: Sample,
  { tests, options, sides }: Pick<Evidence, 'tests' | 'options' | 'sides'>,
): Warning[] {
  if (isMerelySorted(given.values)) {
    const message =
      'The values are sorted, so dependence cannot be checked. They are taken as independent.';
    return [{ code: 'sorted', message }];
  }
  const { isFound, inSize, isStrongInLevel } = dependenceOf(tests);
  if (!isFound) return [];
  const isFiltered = options.filter === 'garch';
  const isOfSize = inSize && !isStrongInLevel;
  // The test is two-sided, and a filter that overreacts for a day leaves the opposite of clusters.
  const correlation = tests.clustering?.details.autocorrelations.reduce((sum, r) => sum + r) ?? 0;
  const alternates = isOfSize && options.variance !== undefined && correlation < 0;
  const clusters = isOfSize && !alternates;
  const finding = alternates
    ? 'Large residuals do not cluster, but tend to be followed by small ones'
    : clusters
      ? `Large ${isFiltered ? 'residuals still' : 'values'} come in clusters`
      : `Each ${isFiltered ? 'residual still' : 'value'} depends on those before it`;
  const sorted = given.sorted();
  const areReturns = sides.length === 2 && sorted[0] < 0 && sorted[given.n - 1] > 0;
  const cause = clusters || isFiltered ? '' : ', as under a trend, seasons or slow swings';
  const isIgnored = options.dependence === 'none';
  const message = isIgnored
    ? `${finding}${cause}, so the intervals and p-values claim too much.`
    : `${finding}${cause}. The intervals allow for that.`;
  const advice = [
    ...(isIgnored ? [ALLOW] : []),
    ...(clusters && areReturns && !isFiltered ? [FILTER] : []),
    ...(clusters && isFiltered && options.variance !== 'auto' ? [CHOOSE] : []),
  ];
  return [withAdvice({ code: 'dependence', message }, advice)];
}

const ALLOW: Advice = { option: 'dependence', value: 'auto', text: "Use dependence 'auto'." };
const CHOOSE: Advice = {
  option: 'variance',
  value: 'auto',
  text: "Let the data choose the model of the variance, with variance 'auto'.",
};
const FILTER: Advice = {
  option: 'filter',
  value: 'garch',
  text: "For the risk of the next step, use the filter 'garch'.",
};
