import type { Evidence, RiskModelName, Verdict } from '../types.js';
import { listed, sentences } from './words.js';

type Findings = Pick<Verdict, 'stable' | 'variance' | 'mean'>;

/** With fewer losses beyond it, an empirical figure hangs on single values. */
const LEAST_EXCEEDANCES = 10;

const MODEL_NAMES = { stable: 'stable', empirical: 'empirical' };
const MEASURE_NAMES = { valueAtRisk: 'value at risk', expectedShortfall: 'expected shortfall' };

/** Which risk figures the findings support. */
export function judgeRisk(evidence: Evidence, { stable, variance, mean }: Findings) {
  const { n, options, risk } = evidence;
  const isSeen = Math.round(n * (1 - options.probability)) >= LEAST_EXCEEDANCES;
  const supported = (measure: keyof typeof risk, holds: Record<RiskModelName, boolean>) =>
    (Object.keys(holds) as RiskModelName[]).filter((model) => holds[model] && risk[measure][model]);

  const isStable = stable === 'consistent';
  const supportedModels = {
    valueAtRisk: supported('valueAtRisk', { stable: isStable, empirical: isSeen }),
    expectedShortfall: supported('expectedShortfall', {
      stable: isStable && mean !== 'infinite',
      // The mean of a tail of infinite variance is too low in most samples.
      empirical: isSeen && variance === 'finite',
    }),
  };
  const advice = (['valueAtRisk', 'expectedShortfall'] as const).map((measure) => {
    const models = supportedModels[measure].map((model) => MODEL_NAMES[model]);
    return models.length > 0
      ? `For ${MEASURE_NAMES[measure]}, trust the ${listed(models)} figure${models[1] ? 's' : ''}.`
      : `No figure for ${MEASURE_NAMES[measure]} is well supported.`;
  });
  const text = sentences(
    ...advice,
    !isSeen && 'Few losses, if any, lie so far out in these data.',
    mean === 'infinite' && 'With an infinite mean, the shortfall may be infinite too.',
  );
  return { supportedModels, text };
}
