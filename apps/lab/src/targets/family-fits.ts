import {
  burrFamily,
  createObservations,
  defineEstimator,
  gammaFamily,
  gevFamily,
  lognormalFamily,
  lomaxFamily,
  maximumLikelihood,
  nigFamily,
  normalFamily,
  skewStudentFamily,
  stableFamily,
  studentFamily,
  weibullFamily,
  type LawFamily,
} from 'paretian';
import type { Cell, TargetSuite } from './cell.js';

const LAWS: [LawFamily, Record<string, number>][] = [
  [normalFamily, { location: 0, scale: 1 }],
  [lognormalFamily, { mu: 0, sigma: 1 }],
  [weibullFamily, { shape: 0.8, scale: 1 }],
  [gammaFamily, { shape: 2, scale: 1 }],
  [lomaxFamily, { shape: 2.5, scale: 1 }],
  [burrFamily, { alpha: 2, rho: -1, scale: 1 }],
  [gevFamily, { shape: 0.2, scale: 1, location: 0 }],
  [studentFamily, { degreesOfFreedom: 4, scale: 1, location: 0 }],
  [skewStudentFamily, { degreesOfFreedom: 4, xi: 1.3, scale: 1, location: 0 }],
  [nigFamily, { alpha: 1, beta: 0.3, delta: 1, mu: 0 }],
  [stableFamily, { alpha: 1.5, beta: 0.3, scale: 1, location: 0 }],
];

/** The share of the seen values that is censored, and the share of the law that is not seen. */
const SCHEMES = {
  plain: [0, 0],
  'censored only': [0.1, 0],
  'truncated only': [0, 0.3],
  'censored and truncated': [0.1, 0.3],
};

function cell(
  family: LawFamily,
  truth: Record<string, number>,
  scheme: string,
  shares: number[],
): Cell {
  const [censoredShare, unseenShare] = shares;
  const law = family.create(truth);
  const truncatedAt = unseenShare > 0 ? law.quantile(unseenShare) : -Infinity;
  const cap = censoredShare > 0 ? law.isf(censoredShare * (1 - unseenShare)) : Infinity;
  const fit = maximumLikelihood(family);
  const estimator = defineEstimator({
    name: 'observed-fit',
    kind: 'fit',
    summary: 'The fit of values that are capped, and seen only above a point.',
    needs: 'sample',
    options: {},
    quantities: Object.fromEntries(
      Object.keys(truth).map((name) => [name, { help: name, unit: 'none' as const }]),
    ),
    estimate({ sample }) {
      const values = sample.values.map((x) => Math.min(x, cap));
      const censored = sample.values.map((x) => Number(x > cap));
      const { estimates } = fit.estimate(createObservations({ values, censored, truncatedAt }));
      return {
        estimates: Object.fromEntries(Object.keys(truth).map((name) => [name, estimates[name]])),
      };
    },
  });
  return {
    label: `${family.name}, ${scheme}`,
    law: {
      sample: (n, options) =>
        law
          .sample(unseenShare > 0 ? 2 * n : n, options)
          .filter((x) => x >= truncatedAt)
          .slice(0, n),
    },
    n: 1000,
    estimator,
    truth,
    range: [0.92, 0.97],
  };
}

/** The coverage of each family's 95% intervals under its own law, with 1,000 values seen. */
export const familyFitsSuite: TargetSuite = {
  name: 'family-fits',
  cells: () =>
    LAWS.flatMap(([family, truth]) =>
      Object.entries(SCHEMES).map(([scheme, shares]) => cell(family, truth, scheme, shares)),
    ),
};
