import { compareFits, registry, type ParameterValues } from 'paretian';
import { adHoc } from '../simulation/ad-hoc.js';
import type { Cell, TargetSuite } from './cell.js';

const N = 3000;

const CASES: Record<string, ParameterValues> = {
  normal: {},
  student: { degreesOfFreedom: 4 },
  'skew-student': { degreesOfFreedom: 5, xi: 1.3 },
  nig: { alpha: 1.5, beta: 0.4 },
  stable: { alpha: 1.7, beta: 0.3 },
  dumouchel: { gamma: 0.3 },
  lognormal: {},
  weibull: { shape: 0.8 },
  gamma: { shape: 2 },
  lomax: { shape: 2.5 },
  burr: { alpha: 2, rho: -0.5 },
  pareto: { alpha: 1.5 },
  'generalized-pareto': { gamma: 0.3 },
  frechet: { alpha: 3 },
  gev: { shape: 0.1 },
};

function cellsOf(name: string, parameters: ParameterValues): Cell[] {
  const cell = { law: registry.law(name).create(parameters), n: N, replications: 200 };
  const gap = adHoc(['pValue'], (sample) => {
    const own = compareFits(sample).fits.find(({ law }) => law === name);
    return { pValue: Number(own?.withinChance ?? false) };
  });
  const fit = adHoc(['pValue'], (sample) => ({
    pValue: compareFits(sample, { laws: [name] }).fits[0].goodnessOfFit?.pValue ?? 0,
  }));
  return [
    { ...cell, label: `${name}: beaten by more than chance`, estimator: gap, range: [0, 0.1] },
    { ...cell, label: `${name}: fails its test of fit`, estimator: fit, range: [0.01, 0.1] },
  ];
}

/** How often a comparison speaks against the family that made the data. */
export const compareFitsSuite: TargetSuite = {
  name: 'compare-fits',
  cells: () => Object.entries(CASES).flatMap(([name, parameters]) => cellsOf(name, parameters)),
};
