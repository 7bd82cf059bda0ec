import { stable } from '@paretian/stable-dist';
import { hill } from '@paretian/tail-index';
import { expect, test } from 'vitest';
import {
  distortion,
  exceedanceProbability,
  expectedShortfall,
  layerPremium,
  returnLevel,
  twoSidedDeviation,
  valueAtRisk,
} from '../../src/index.js';

/** 30 Pareto values, from the uniform values of a Cauchy sample's cdf. */
function paretoSample(alpha, seed) {
  const draws = stable({ alpha: 1 }).sample(30, { seed });
  return draws.map((x) => (0.5 + Math.atan(x) / Math.PI) ** (-1 / alpha));
}

function intervalOf(measure, data, options) {
  try {
    return measure.estimate(data, options).estimates.risk.interval;
  } catch (error) {
    if (error.code !== 'undefined-estimate') throw error;
  }
}

const measures = [
  valueAtRisk,
  valueAtRisk.with({ probability: 0.85 }),
  returnLevel,
  expectedShortfall,
  expectedShortfall.with({ probability: 0.5 }),
  distortion,
];

test.each([{ model: 'weissman' }, { model: 'lpy', tied: true }, { model: 'gpd' }])(
  'intervals of a few positive, heavy losses stay positive under %j',
  (options) => {
    const intervals = [0.7, 1.5].flatMap((alpha) =>
      Array.from({ length: 25 }, (_, seed) => paretoSample(alpha, seed + 1)).flatMap((data) =>
        measures.flatMap((measure) => intervalOf(measure, data, { ...options, k: 6 }) ?? []),
      ),
    );
    expect(intervals.length).toBeGreaterThan(100);
    expect(intervals.filter(({ lower, upper }) => !(lower > 0 && upper > lower))).toEqual([]);
  },
  60_000,
);

test("Weissman's interval adds the errors of ln u + gamma ln(k/(n s)) in squares", () => {
  const [data, k] = [paretoSample(0.7, 1), 5];
  const { value: gamma, interval: ends } = hill.estimate(data, { k }).estimates.gamma;
  const { value, interval } = valueAtRisk.estimate(data, { model: 'weissman', k }).estimates.risk;
  const ofThreshold = 1.959963984540054 * gamma * Math.sqrt((1 - k / 30) / k);
  const reach = (end) => Math.hypot((end - gamma) * Math.log(k / 30 / 0.01), ofThreshold);
  expect(Math.log(value / interval.lower) / reach(ends.lower)).toBeCloseTo(1, 10);
  expect(Math.log(interval.upper / value) / reach(ends.upper)).toBeCloseTo(1, 10);
});

test.each([
  twoSidedDeviation.with({ r: 0.95 }),
  layerPremium.with({ retention: 50, limit: 100 }),
  exceedanceProbability.with({ loss: 50 }),
])(
  'the stable interval of $name is not negative',
  (measure) => {
    const { lower } = intervalOf(measure, paretoSample(3, 3), { model: 'stable' });
    expect(lower).toBeGreaterThanOrEqual(0);
  },
  60_000,
);
