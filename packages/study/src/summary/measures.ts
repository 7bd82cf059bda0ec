import type { StudyEstimates, StudyMeasure, StudyRow } from '../result.js';
import { meanOf, shareOf } from './means.js';
import { etaOf, medianOf } from './quantiles.js';

type Measures = Partial<StudyRow>;

/** The values that are there, in ascending order. */
export function sortedAnswers(values: Float64Array): Float64Array {
  const answers = new Float64Array(values.length);
  let count = 0;
  for (const value of values) if (!Number.isNaN(value)) answers[count++] = value;
  return answers.subarray(0, count).sort();
}

/** The ascending |estimate − truth| of `total` samples, infinite for those with no answer. */
export function sortedErrors(sorted: Float64Array, truth: number, total: number): Float64Array {
  const errors = new Float64Array(total).fill(Infinity);
  let [low, high] = [0, sorted.length - 1];
  for (let i = high; i >= 0; i--) {
    const isAbove = sorted[high] - truth > truth - sorted[low];
    errors[i] = Math.abs(sorted[isAbove ? high-- : low++] - truth);
  }
  return errors;
}

function medianErrorOfAll(errors: Float64Array): StudyMeasure {
  const measure = medianOf(errors);
  if (measure.standardError !== undefined || errors.length < 2) return measure;
  return { ...measure, note: 'About half of the samples or more have no answer.' };
}

export function pointMeasures(sorted: Float64Array, total: number, truth = NaN): Measures {
  const centers = sorted.length > 0 && { mean: meanOf(sorted), median: medianOf(sorted) };
  if (!Number.isFinite(truth)) return { ...centers };
  const all = sortedErrors(sorted, truth, total);
  if (!centers) return { medianErrorOfAll: medianErrorOfAll(all) };
  const { mean, median } = centers;
  const errors = all.subarray(0, sorted.length);
  return {
    mean,
    median,
    bias: { ...mean, value: mean.value - truth },
    medianBias: { ...median, value: median.value - truth },
    meanSquaredError: meanOf(errors.map((error) => error * error)),
    medianError: medianOf(errors),
    medianErrorOfAll: medianErrorOfAll(all),
    eta: etaOf(sorted, truth),
  };
}

export function intervalMeasures({ lower, upper }: StudyEstimates, truth?: number): Measures {
  if (!lower || !upper) return {};
  const lengths = sortedAnswers(upper.map((end, i) => (end === lower[i] ? 0 : end - lower[i])));
  let covered = 0;
  if (truth !== undefined) {
    for (let i = 0; i < lower.length; i++) if (lower[i] <= truth && truth <= upper[i]) covered++;
  }
  return {
    noInterval: shareOf(lower.length - lengths.length, lower.length),
    ...(truth !== undefined && { coverage: shareOf(covered, lengths.length) }),
    meanIntervalLength: meanOf(lengths),
    medianIntervalLength: medianOf(lengths),
    meanLower: meanOf(sortedAnswers(lower)),
    meanUpper: meanOf(sortedAnswers(upper)),
  };
}

export function testMeasures(pValues: Float64Array, significance: number): Measures {
  if (pValues.length === 0) return {};
  const rejected = pValues.filter((p) => p <= significance).length;
  return { rejectionRate: shareOf(rejected, pValues.length) };
}
