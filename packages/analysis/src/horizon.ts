import { ParetianError, type Control, type Observations, type Sample } from '@paretian/core';
import { horizonRisk, type HorizonRisk } from '@paretian/risk-measures';
import { dependenceOf } from './dependence.js';
import { modelsOf, type Settings } from './given.js';
import { keepOwnAdvice, withOwnAdvice } from './own-advice.js';
import type { AnyAnalysis } from './types.js';

const MEASURES = ['valueAtRisk', 'expectedShortfall'] as const;

/** Adds the risk of the sum of the next steps, or why there is none. */
export function withHorizonRisk<Found extends AnyAnalysis>(
  analysis: Found,
  data: Sample | Observations,
  settings: Settings,
  control: Control,
): Found {
  const { horizon, paths, seed, filter, variance, innovations, k, threshold } = settings;
  if (horizon === undefined || horizon === 1) return analysis;
  const { tail, center, confidence, probability, furtherProbabilities = [] } = analysis.options;
  const options = {
    ...{ horizon, paths, seed, filter, variance, innovations, tail, confidence },
    probability: [probability, ...furtherProbabilities],
  };
  const model = modelOf(analysis, settings);
  const cut = model?.takesK === false ? {} : { k, threshold, center };
  try {
    const found = horizonRisk(data, { ...options, ...cut, model }, control);
    return { ...analysis, horizon: besideOneStep(withOwnAdvice(found, 'horizon'), analysis) };
  } catch (error) {
    if (!(error instanceof ParetianError)) throw error;
    const { code, finding: message, advice } = error;
    const omission = keepOwnAdvice({ part: 'horizon', code, message, advice }, 'horizon');
    return { ...analysis, omitted: [...analysis.omitted, omission] };
  }
}

/** A tenable stable law has an exact sum. A sum needs tails, so the data alone do not serve. */
function modelOf({ verdict, tests, garch }: AnyAnalysis, settings: Settings) {
  const supported = verdict.supportedModels.valueAtRisk;
  const isExact = supported.includes('stable') && !garch && !dependenceOf(tests).isFound;
  const name = isExact ? 'stable' : supported.at(0);
  if (name === 'empirical' || name === 'gpd' || (name === 'stable' && !isExact)) return undefined;
  return modelsOf(settings).find((model) => model.name === name);
}

/** The rule of the square root scales the recommended figure. Without one, the sum has none either. */
function besideOneStep(found: HorizonRisk, analysis: AnyAnalysis): HorizonRisk {
  const ofOneStep = [analysis, ...(analysis.furtherProbabilities ?? [])];
  const figures = found.figures.map((given, i) => {
    const row: typeof given = { probability: given.probability };
    for (const measure of MEASURES) {
      const [sum, one] = [given[measure], ofOneStep[i].recommended?.[measure]];
      if (sum && one)
        row[measure] = { ...sum, squareRootOfTime: Math.sqrt(found.steps) * one.value };
    }
    return row;
  });
  const isSaid = analysis.warnings.some(({ code }) => code === 'dependence');
  const warnings = found.warnings.filter(({ code }) => !isSaid || code !== 'residual-dependence');
  return { ...found, figures, warnings };
}
