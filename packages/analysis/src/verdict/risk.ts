import type { Estimate, Interval } from '@paretian/core';
import type { AnyModelName, Evidence, Measure, Omission, Recommendation } from '../types.js';
import { createSupport, type Findings, type RiskTrial } from './support.js';
import { listed, sentences } from './words.js';

const MEASURE_NAMES = {
  valueAtRisk: 'value at risk',
  expectedShortfall: 'expected shortfall',
  twoSidedDeviation: 'deviation',
};
const MEASURES = Object.keys(MEASURE_NAMES) as Measure[];

/** Which risk figures the evidence supports, the one to use for each measure, or why there is none. */
export function judgeRisk(
  evidence: Evidence,
  findings: Findings,
  trial: RiskTrial,
  measures = MEASURES,
) {
  const supportFor = createSupport(evidence, findings, trial);
  const supportedModels = {} as Record<Measure, AnyModelName[]>;
  const recommended: Partial<Record<Measure, Recommendation>> = {};
  const refused = new Map<Measure, Omission>();
  for (const measure of measures) {
    const best = (supportedModels[measure] = supportFor(measure)).at(0);
    if (best) recommended[measure] = recommendationOf(evidence, trial, measure, best);
    else refused.set(measure, refusalOf(findings, trial, measure));
  }
  const labelOf = (model?: string) => trial.models.find(({ name }) => name === model)?.label;
  const text = sentences(
    ...grouped(
      (measure) => labelOf(recommended[measure]?.model),
      (names, label) => `For the ${names}, use the ${label} figure.`,
    ),
    ...grouped(
      (measure) => refused.get(measure)?.finding ?? refused.get(measure)?.message,
      (names, why) => `No figure for the ${names} can be trusted. ${why}`,
    ),
  );
  return { supportedModels, recommended, omitted: [...refused.values()], text };
}

/** One sentence for all the measures that have the same thing to say. */
function grouped(
  factOf: (measure: Measure) => string | undefined,
  say: (names: string, fact: string) => string,
): string[] {
  const facts = new Set(MEASURES.flatMap((measure) => factOf(measure) ?? []));
  return [...facts].map((fact) => {
    const measures = MEASURES.filter((measure) => factOf(measure) === fact);
    return say(listed(measures.map((measure) => MEASURE_NAMES[measure])), fact);
  });
}

function recommendationOf(
  { risk, conditionalRisk }: Evidence,
  { choices, models }: RiskTrial,
  measure: Measure,
  model: string,
): Recommendation {
  const result = risk[measure][model];
  const next = measure === 'twoSidedDeviation' ? undefined : conditionalRisk?.[measure][model];
  // A supported figure has an interval.
  const { value, interval } = (next ?? result?.estimates.risk) as Estimate & { interval: Interval };
  const choice = choices[measure];
  const made = 'details' in choice ? choice.details.choice : undefined;
  const label = models.find(({ name }) => name === model)?.label ?? model;
  const reason =
    made?.model === model
      ? made.reason
      : `Of the models that were tried, the ${label} model is the first that agrees with the most ` +
        'extreme values. Its interval assumes that it holds beyond them too.';
  return {
    model,
    value,
    interval,
    reason,
    ...(result?.k !== undefined && { k: result.k }),
  };
}

function refusalOf({ mean }: Findings, { choices, sample }: RiskTrial, measure: Measure): Omission {
  const because = (message: string): Omission => ({
    part: `recommended.${measure}`,
    code: 'undefined-estimate',
    message,
  });
  if (measure !== 'valueAtRisk' && mean === 'infinite') {
    return because('With an infinite mean, only the value at risk is finite.');
  }
  const choice = choices[measure];
  if (!('details' in choice)) return choice;
  if (sample.form !== 'sample' && !sample.spans) {
    return because('On such data only the empirical and gpd models can be checked.');
  }
  return because('None of the models that were tried agrees with the most extreme values.');
}
