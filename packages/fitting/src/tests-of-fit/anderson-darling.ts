import { driftsOf } from './drifts.js';
import type { FitTestFindings, Hypothesis } from './hypothesis.js';
import {
  fittedAndersonDarlingSf,
  givenAndersonDarlingSf,
} from './null-laws/anderson-darling-law.js';

/**
 * The Anderson-Darling test, which weights the tails. For a fitted law the p-value is from the
 * limit of Durbin (1973). The statistic is infinite if a value lies where the law has no mass.
 *
 * @example
 * ```ts
 * import { andersonDarlingTest, fitHypothesis } from '@paretian/fitting';
 * import { lognormal, lognormalFamily } from '@paretian/laws';
 *
 * const losses = lognormal().sample(500, { seed: 1 });
 * andersonDarlingTest(fitHypothesis(lognormalFamily, losses)).estimates.pValue;
 * ```
 */
export function andersonDarlingTest(hypothesis: Hypothesis): FitTestFindings {
  const { sorted, law } = hypothesis;
  const warnings = [...hypothesis.warnings];
  const statistic = statisticOf(law.logcdf(sorted), law.logsf(sorted));
  if (statistic === Infinity) {
    const message =
      'Some values lie where the law has no mass: the statistic is infinite, and is left out.';
    warnings.push({ code: 'outside-support', message });
    return { estimates: { statistic, pValue: 0 }, warnings };
  }
  const drifts = driftsOf(hypothesis);
  const pValue =
    drifts.length > 0
      ? fittedAndersonDarlingSf(statistic, drifts)
      : givenAndersonDarlingSf(statistic, sorted.length);
  return { estimates: { statistic, pValue }, warnings };
}

function statisticOf(logCdfs: Float64Array, logSfs: Float64Array): number {
  const n = logCdfs.length;
  let sum = 0;
  for (let i = 0; i < n; i++) {
    const share = (2 * i + 1) / n;
    sum -= 1 + share * logCdfs[i] + (2 - share) * logSfs[i];
  }
  return sum;
}
