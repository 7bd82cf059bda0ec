import {
  createSample,
  ParetianError,
  resolveOptions,
  type Control,
  type Estimator,
  type Result,
  type Sample,
} from '@paretian/core';
import { reissThomas } from '@paretian/k-selection';
import { expectedShortfall, valueAtRisk } from '@paretian/risk-measures';
import { stableMle } from '@paretian/stable-params';
import { hill } from '@paretian/tail-index';
import { analysisOptions, type GivenAnalysisOptions } from './options.js';
import { sidesOf } from './sides.js';
import type { Analysis, Omission } from './types.js';

const LEAST_SIZE = 20;

/**
 * The main job: fits a stable law, estimates the index of each tail, and measures the risk, both
 * from the data and under the fit. A part with no answer is listed under `omitted`, and the other
 * parts stand.
 *
 * @throws `invalid-data` for fewer than 20 values, constant data, or anything but finite numbers.
 * @example
 * const analysis = analyze(returns, { tail: 'lower' });
 * analysis.risk.valueAtRisk.stable?.estimates.risk?.value;
 */
export function analyze(
  data: ArrayLike<number> | Sample,
  options?: GivenAnalysisOptions,
  control: Control = {},
): Analysis {
  const resolved = resolveOptions('analyze', analysisOptions, options);
  const { tail, probability, confidence, parameterization } = resolved;
  const sample = analysableSample(data);
  const { tails, center } = sidesOf(sample, resolved.center);

  const omitted: Omission[] = [];
  /** The results of one estimator under several sets of options, without those that fail. */
  function parts(prefix: string, estimator: Estimator, runs: Record<string, object>) {
    const results: Partial<Record<string, Result>> = {};
    for (const [name, settings] of Object.entries(runs)) {
      try {
        results[name] = estimator.estimate(sample, { ...settings }, { signal: control.signal });
      } catch (error) {
        if (!(error instanceof ParetianError)) throw error;
        omitted.push({ part: prefix + name, code: error.code, message: error.message });
      }
    }
    return results;
  }
  const tailRuns = tails.map((side) => [side, { tail: side, center, confidence }] as const);
  const riskRuns = {
    empirical: { model: 'empirical', tail, probability },
    stable: { model: 'stable', tail, probability },
  };

  return {
    schemaVersion: 1,
    n: sample.n,
    options: { ...resolved, center },
    ...parts('', stableMle, { stable: { parameterization, confidence } }),
    tails: parts('tails.', hill.with({ k: reissThomas }), Object.fromEntries(tailRuns)),
    risk: {
      valueAtRisk: parts('risk.valueAtRisk.', valueAtRisk, riskRuns),
      expectedShortfall: parts('risk.expectedShortfall.', expectedShortfall, riskRuns),
    },
    omitted,
    warnings: tails.includes(tail) ? [] : [boundedSide(tail, center)],
  };
}

function analysableSample(data: ArrayLike<number> | Sample): Sample {
  const sample = createSample(data);
  const { n } = sample;
  if (n < LEAST_SIZE) {
    const message = `An analysis needs at least ${LEAST_SIZE} values, but was given ${n}.`;
    throw new ParetianError('invalid-data', message);
  }
  const sorted = sample.sorted();
  if (sorted[0] === sorted[n - 1]) {
    const message = `An analysis needs data that vary, but all ${n} values are ${sorted[0]}.`;
    throw new ParetianError('invalid-data', message);
  }
  return sample;
}

function boundedSide(tail: 'upper' | 'lower', center: number) {
  const [beyond, other] = tail === 'upper' ? ['above', 'lower'] : ['below', 'upper'];
  const message =
    `No value lies ${beyond} ${center}, so the risk of the ${tail} tail describes the bounded ` +
    `side of the data. The ${other} tail holds the extremes.`;
  return { code: 'bounded-side', message };
}
