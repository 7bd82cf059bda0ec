import { createSample, type Control, type Estimate, type Sample } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import { garchSimulator, type FittedFilter } from '@paretian/time-series';
import { blockInterval, oncePerPart } from '../filtered/block-error.js';
import { refitted } from '../filtered/fit-with-mean.js';
import { stepDrawer } from './step-drawer.js';
import type { StepLaw } from './step-law.js';
import { deepestOf, simulateSums, type PathPlan } from './sums.js';

const BATCHES = 20;
/** Refits share their random numbers, so their differences need only this share of the paths. */
const REFIT_SHARE = 0.2;
const LOSS = { help: '', unit: 1, shift: 'equivariant' } as const;

/**
 * Simulates the sums once, and returns a function that takes any measure of them. Its interval
 * joins the error of the paths to that of the fits, which are repeated without each block of the series.
 */
export function measurerByPaths(
  sample: Sample,
  fit: FittedFilter | undefined,
  law: StepLaw,
  plan: PathPlan,
  control: Control,
) {
  const deepest = deepestOf(plan);
  const simulate = fit && garchSimulator(sample, fit);
  const values = simulateSums(stepDrawer(law, deepest), simulate, plan, control);
  const sums = createSample(values);
  const edge = (batch: number) => Math.round((batch * plan.paths) / BATCHES);
  const batches = Array.from({ length: BATCHES }, (_, batch) =>
    createSample(values.subarray(edge(batch), edge(batch + 1))),
  );
  const fewer = { ...plan, paths: Math.ceil(REFIT_SHARE * plan.paths) };
  const sumsWithout = oncePerPart((part) => {
    const refit = fit && refitted(fit, part, control);
    const draw = stepDrawer(
      law.refit(refit ? createSample(refit.details.residuals) : part),
      deepest,
    );
    // The paths still start from the end of the whole series.
    return createSample(simulateSums(draw, refit && garchSimulator(sample, refit), fewer, control));
  });

  return (
    measure: (sums: Sample) => number,
    confidence: number,
  ): Estimate & { monteCarloError: number } => {
    const value = measure(sums);
    const figures = batches.map(measure);
    const mean = figures.reduce((sum, figure) => sum + figure) / BATCHES;
    const scatter = Math.hypot(...figures.map((figure) => figure - mean));
    const monteCarloError = scatter / Math.sqrt(BATCHES * (BATCHES - 1));
    if (control.wantsOnlyValue) return { value, monteCarloError };

    const again = (part: Sample) => measure(sumsWithout(part));
    const ofFits = blockInterval(value, sample, again, LOSS, confidence);
    if (!ofFits) return { value, monteCarloError };
    const ofPaths = -normalQuantile((1 - confidence) / 2) * monteCarloError;
    const lower = value - Math.hypot(value - ofFits.lower, ofPaths);
    const upper = value + Math.hypot(ofFits.upper - value, ofPaths);
    return { value, interval: { ...ofFits, lower, upper }, monteCarloError };
  };
}
