import type { Evidence, RiskModelName, Verdict } from '../types.js';
import { listed, sentences } from './words.js';

type Findings = Pick<Verdict, 'stable' | 'variance' | 'mean'>;
type Measure = keyof Evidence['risk'];

/** With fewer losses beyond it, an empirical figure hangs on single values. */
const LEAST_EXCEEDANCES = 10;
/** With fewer extremes, a fitted tail is mostly noise. */
const LEAST_EXTREMES = 25;

const MODEL_NAMES: Partial<Record<string, string>> = { gpd: 'GPD', weissman: 'Weissman' };
const MEASURE_NAMES = {
  valueAtRisk: 'value at risk',
  expectedShortfall: 'expected shortfall',
  twoSidedDeviation: 'the deviation',
};

/**
 * Which risk figures the findings support.
 *
 * @param tailsReadLight Whether a tenable stable law has heavier tails than the extremes show.
 */
export function judgeRisk(evidence: Evidence, findings: Findings, tailsReadLight: boolean) {
  const { n, options, risk } = evidence;
  const isSeen = Math.round(n * (1 - options.probability)) >= LEAST_EXCEEDANCES;
  const tailsTell =
    !tailsReadLight && (evidence.tailShapes[options.tail]?.k ?? 0) >= LEAST_EXTREMES;

  function supported(measure: Measure): RiskModelName[] {
    const isQuantile = measure === 'valueAtRisk';
    const sides = measure === 'twoSidedDeviation' ? evidence.sides : [options.tail];
    const holds = {
      stable: findings.stable === 'consistent',
      gpd: tailsTell,
      weissman: tailsTell && sides.every((side) => isPowerLaw(evidence, measure, side)),
      // A mean over a tail of infinite variance is too low in most samples.
      empirical: isSeen && (isQuantile || findings.variance === 'finite'),
    };
    if (!isQuantile && findings.mean === 'infinite') return [];
    return (['stable', 'gpd', 'weissman', 'empirical'] as const).filter((model) => {
      const upper = risk[measure][model]?.estimates.risk.interval?.upper;
      return holds[model] && upper !== undefined && upper < Infinity;
    });
  }

  const supportedModels = {
    valueAtRisk: supported('valueAtRisk'),
    expectedShortfall: supported('expectedShortfall'),
    twoSidedDeviation: supported('twoSidedDeviation'),
  };
  const text = sentences(
    ...describeSupport(supportedModels),
    !isSeen && 'Few losses, if any, lie so far out in these data.',
    findings.mean === 'infinite' && 'With an infinite mean, only the value at risk is finite.',
  );
  return { supportedModels, text };
}

/** Weissman's tail is a pure power, which the freer Pareto fit must not contradict. */
function isPowerLaw(
  { risk, tailShapes }: Evidence,
  measure: Measure,
  side: 'upper' | 'lower',
): boolean {
  const details = risk[measure].weissman?.details as
    { gamma?: Partial<Record<typeof side, number>> } | undefined;
  const gamma = details?.gamma?.[side];
  const interval = tailShapes[side]?.estimates.gamma.interval;
  if (gamma === undefined || !interval) return false;
  return interval.lower > 0 && interval.lower <= gamma && gamma <= interval.upper;
}

/** One sentence for each best model, with all the measures that it serves. */
function describeSupport(supportedModels: Verdict['supportedModels']): string[] {
  const measures = Object.keys(MEASURE_NAMES) as Measure[];
  const bestOf = (measure: Measure) => supportedModels[measure].at(0);
  return [...new Set(measures.map(bestOf))].map((best) => {
    const served = measures.filter((measure) => bestOf(measure) === best);
    const names = listed(served.map((measure) => MEASURE_NAMES[measure]));
    return best
      ? `For ${names}, trust the ${MODEL_NAMES[best] ?? best} model first.`
      : `For ${names}, no model is well supported.`;
  });
}
