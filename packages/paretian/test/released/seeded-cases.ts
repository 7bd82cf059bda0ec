import { createRandom } from '@paretian/numerics';
import { builtInLaws, horizonRisk, registry, runStudy, stable } from '../../src/index.js';

const draws = (draw) => Array.from({ length: 4 }, draw);

function generator(seed, stream?) {
  const random = createRandom(seed, stream);
  const filled = new Float64Array(4);
  const shuffled = [0, 1, 2, 3, 4, 5, 6, 7];
  const uniform = draws(() => random.uniform());
  random.fillUniform(filled);
  const integer = [6, 1000, 2 ** 31 + 1].map((bound) => random.integer(bound));
  const normal = draws(() => random.normal());
  const exponential = draws(() => random.exponential());
  random.shuffle(shuffled);
  return { uniform, filled: [...filled], integer, normal, exponential, shuffled };
}

export const LAWS = {
  stable: [
    { alpha: 1.5 },
    { alpha: 0.6, beta: 1 },
    { alpha: 1, beta: 0.5, scale: 2 },
    { alpha: 1.001, beta: -0.7, parameterization: 'S0' },
    { alpha: 1.9, beta: -1, scale: 0.01, location: 3 },
    { alpha: 0.5, beta: 1 },
    { alpha: 1 },
    { alpha: 2 },
  ],
  pareto: [{ alpha: 2.5, scale: 3 }],
  'generalized-pareto': [{ gamma: 0.4 }, { gamma: 0 }, { gamma: -0.3, location: 1 }],
  frechet: [{ alpha: 2 }],
  burr: [{ alpha: 2, rho: -0.5 }],
  student: [{ degreesOfFreedom: 3 }, { degreesOfFreedom: 1 }, { degreesOfFreedom: 0.7 }],
  lognormal: [{ mu: 1, sigma: 2 }],
  normal: [{ scale: 2 }],
  dumouchel: [{ gamma: 0.5 }],
  weibull: [{ shape: 0.7, scale: 2 }],
  gamma: [{ shape: 0.4 }, { shape: 3, scale: 2 }],
  lomax: [{ shape: 1.5 }],
  gev: [{ shape: 0.3 }, { shape: -0.2, location: 4 }],
  'skew-student': [{ degreesOfFreedom: 4, xi: 0.8 }],
  nig: [{ alpha: 2, beta: 0.5 }],
};

/** Both sides of each change of block, and of the stable law's turn to tables at 32,768. */
const PLACES = [0, 1, 2, 2047, 2048, 4095, 4096, 32767, 32768, 32769, 36864, 39999];

function longSample(name, parameters) {
  const sample = builtInLaws[name].create(parameters).sample(40_000, { seed: 7 });
  // One figure that every draw moves, and that no single draw rules.
  const digest = sample.reduce((sum, x, i) => sum + (1 + (i % 7)) * Math.log1p(Math.abs(x)), 0);
  return { draws: PLACES.map((place) => sample[place]), digest };
}

export const ESTIMATORS = {
  berred: { k: 20, tail: 'absolute', permutations: 10 },
  'hall-bootstrap': { tail: 'absolute', resamples: 20 },
  'double-bootstrap': { tail: 'absolute', resamples: 20 },
  'record-scale': { k: 20, permutations: 10 },
  'kolmogorov-smirnov': { replications: 199 },
  'power-law-test': { resamples: 100 },
  'gev-l-moments': {},
};

function estimatesBySeed(name, options) {
  const returns = stable({ alpha: 1.5 }).sample(1000, { seed: 11 });
  const data = name === 'power-law-test' ? returns.map(Math.abs) : returns;
  return [{}, { seed: 2 }, { seed: 3 }].map((seed) => {
    const { estimates } = registry.get(name).estimate(data, { ...options, ...seed });
    // The seed of the L-moment fit moves only its intervals.
    const pinned = (estimate) =>
      name === 'gev-l-moments' ? estimate.interval.lower : estimate.value;
    return Object.fromEntries(Object.entries(estimates).map(([key, each]) => [key, pinned(each)]));
  });
}

function horizonFigures() {
  const steps = stable({ alpha: 1.8 }).sample(500, { seed: 11 });
  return [undefined, 2].map((seed) => {
    const options = { horizon: 5, model: 'empirical', paths: 10_000, seed } as const;
    const [figure] = horizonRisk(steps, options, { wantsOnlyValue: true }).figures;
    return [figure.valueAtRisk.value, figure.valueAtRisk.monteCarloError];
  });
}

async function studyEstimates() {
  const study = {
    laws: [{ name: 'stable', parameters: { alpha: 1.5 } }, 'lognormal'],
    sizes: [100, 200],
    estimators: [{ name: 'hill', options: { k: 15 }, quantities: ['gamma'] }],
    replications: 5,
    seed: 3,
    keepEstimates: true,
  };
  const { rows } = await runStudy(study, { registry });
  return rows.map(({ estimates }) => Array.from(estimates.values));
}

/** What is pinned, by its key in the files of pins. */
export const CASES = {
  'generator, seed 1': () => generator(1),
  'generator, seed 0': () => generator(0),
  'generator, seed -5': () => generator(-5),
  'generator, seed 2^53 - 1, stream 2^40': () => generator(2 ** 53 - 1, 2 ** 40),
  ...Object.fromEntries(
    Object.entries(LAWS).flatMap(([name, settings]) =>
      settings.map((each) => [`${name} ${JSON.stringify(each)}`, () => longSample(name, each)]),
    ),
  ),
  ...Object.fromEntries(
    Object.entries(ESTIMATORS).map(([name, each]) => [name, () => estimatesBySeed(name, each)]),
  ),
  study: studyEstimates,
  horizon: horizonFigures,
};
