import type { ConformanceSettings } from '@paretian/core/testing';
import { burr, lomax } from '@paretian/laws';
import { stable } from '@paretian/stable-dist';
import { berred, moment } from '@paretian/tail-index';
import { simulate, TYPICAL } from '../../time-series/test/garch/plain.js';

type Options = Record<string, unknown>;

/** One variant for each set of options, or one with the defaults, each tried on `runs` samples. */
const tried = (runs: number, ...sets: Options[]): ConformanceSettings[] =>
  (sets.length > 0 ? sets : [{}]).map((options) => ({ options, runs }));

const garchOn = (truth: Record<string, number>, options: Options): ConformanceSettings => ({
  options,
  law: { sample: (n, { seed }) => simulate(truth, n, seed, 4) },
  n: 400,
  relativeTolerance: 1e-5,
});

const wholeNumbers: ConformanceSettings['law'] = {
  sample: (n, options) => burr({ alpha: 1.2 }).sample(n, options).map(Math.ceil),
};

const uniform = {
  name: 'uniform',
  fit: (losses: Float64Array) => ({
    quantile: (p: number) => (1 - p) * losses[0] + p * losses[losses.length - 1],
  }),
};

/** An estimator that is not named here is checked with its default options, on three samples. */
export const VARIANTS: Record<string, ConformanceSettings[] | undefined> = {
  'sample-quantile': tried(10, {}, { probability: 0.999 }),
  'mean-excess': tried(10, {}, { tail: 'absolute', center: 1 }),
  'record-sample-size': tried(10, {}, { tail: 'absolute', center: 1 }),

  'lognormal-mle': [{ law: burr({ alpha: 2 }) }],
  'burr-mle': [{ law: burr({ alpha: 2 }) }],
  'weibull-mle': [{ law: burr({ alpha: 2 }) }],
  'gamma-mle': [{ law: burr({ alpha: 2 }) }],
  'lomax-mle': [{ law: burr({ alpha: 2 }) }],

  hill: tried(10),
  moment: tried(10),
  'generalized-hill': tried(10),
  'corrected-hill': tried(10),
  'trimmed-hill': tried(10),
  kernel: tried(10, {}, { variant: 'positive', weights: 'triweight' }),
  'extended-pareto': tried(10),
  'discrete-power-law': [{ law: wholeNumbers }],
  'power-law-test': [
    { options: { resamples: 10 } },
    { options: { resamples: 10 }, law: wholeNumbers },
  ],
  pickands: tried(10, {}, { asPrinted: true, tail: 'absolute' }),
  berred: tried(10, {}, { permutations: 5 }),
  'quantile-ratio': tried(10),
  'mittnik-rachev': tried(30, {}, { tied: true }),
  'peng-qi': tried(3, {}, { tied: true }),
  gpd: tried(4, ...['upper', 'lower', 'absolute', 'pooled'].map((tail) => ({ tail }))),

  'reiss-thomas': tried(3, {}, { range: 'cheng-peng' }),
  'hall-bootstrap': tried(3, { resamples: 20 }),
  'double-bootstrap': tried(3, { resamples: 20 }),

  'weibull-mle': [{ runs: 4, law: lomax({ shape: 2 }) }],
  'gamma-mle': [{ runs: 4, law: lomax({ shape: 2 }) }],
  'lomax-mle': [{ runs: 4, law: lomax({ shape: 2 }) }],
  'gev-l-moments': tried(2, { returnPeriod: 50 }),
  'stable-mle': tried(3, { interval: 'profile' }),
  'stable-quantile': tried(2, { parameterization: 'S0' }, { parameterization: 'S1' }),
  'stable-ecf': [
    { runs: 4 },
    { runs: 4, options: { parameterization: 'S0' }, law: stable({ alpha: 0.6, beta: 0.5 }) },
  ],
  'stable-evt': tried(4, {}, { interval: 'delta', asPrinted: true }),
  'peng-mean': tried(4),
  'tail-scale': tried(
    4,
    {},
    { estimator: moment, tail: 'lower', interval: 'delta' },
    { estimator: berred },
  ),
  'record-scale': tried(
    4,
    {},
    { sampleSize: 'unbiased', interval: 'delta', tail: 'upper' },
    { permutations: 5 },
  ),
  'bergstrom-series': tried(4, {}, { scale: 1, terms: 4, tail: 'upper' }),

  'value-at-risk': [
    ...tried(4, {}, { model: 'lpy', tied: true, tail: 'lower' }, { model: uniform }),
    { options: { model: 'stable' }, runs: 1, n: 100, relativeTolerance: 1e-4 },
  ],
  'expected-shortfall': tried(4, { probability: 0.8 }, { model: 'gpd', tail: 'lower' }),
  'two-sided-deviation': tried(4, {}, { model: 'weissman', r: 0.95 }),
  'right-tail-deviation': tried(4, { model: 'gpd', r: 0.95 }),
  'left-tail-deviation': tried(4, { model: 'weissman', r: 0.95, tail: 'lower' }),
  distortion: tried(4, { model: 'weissman', distortion: 'dual-power' }, { distortion: Math.sqrt }),
  'layer-premium': tried(4, { model: 'gpd', retention: 10, limit: 50 }),
  'exceedance-probability': tried(4, { model: 'weissman', loss: 30 }),
  'return-level': tried(4, { model: 'weissman' }),

  'stability-test': tried(5),
  'anderson-darling': [{ runs: 1, n: 60 }],
  'kolmogorov-smirnov': [{ options: { replications: 199 }, runs: 1, n: 60 }],
  'chi-square': [{ runs: 1, n: 60 }],
  'runs-test': tried(10),
  'ljung-box': tried(10, ...['values', 'squares', 'ranks', 'absolute-ranks'].map((of) => ({ of }))),
  'jarque-bera': tried(10),
  'shapiro-wilk': tried(10),

  garch: [
    garchOn(TYPICAL, {}),
    garchOn(
      { ...TYPICAL, ar1: 0.5, sma1: 0.4, degreesOfFreedom: 6 },
      { innovations: 'student', ar: 1, seasonalMa: 1, period: 4 },
    ),
  ],
  'extremal-index': tried(10),
};
