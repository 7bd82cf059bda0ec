import { stabilityTest, stable, student } from 'paretian';
import type { Cell, TargetSuite } from '../targets/cell.js';

type Source = Cell['law'];

const BURN_IN = 500;
const estimator = stabilityTest.with({ dependence: 'auto' });

/** A series made of a source's values, without its start. */
const series = (source: Source, make: (shocks: Float64Array) => Float64Array): Source => ({
  sample: (n, options) => make(source.sample(n + BURN_IN, options)).slice(BURN_IN),
});

const autoregression = (source: Source, weight: number) =>
  series(source, (shocks) => {
    let level = 0;
    return shocks.map((shock) => (level = weight * level + shock));
  });

const movingAverage = (source: Source, weights: readonly number[]) =>
  series(source, (shocks) =>
    shocks.map((_, t) => weights.reduce((sum, w, lag) => sum + w * (shocks[t - lag] ?? 0), 0)),
  );

const garch = (arch: number, memory: number, degreesOfFreedom: number) =>
  series(student({ degreesOfFreedom }), (shocks) => {
    let variance = 1;
    return shocks.map((shock) => {
      const value = shock * Math.sqrt(variance * (1 - 2 / degreesOfFreedom));
      variance = 1 - arch - memory + arch * value ** 2 + memory * variance;
      return value;
    });
  });

const recorded = (source: Source, record: (x: number) => number): Source => ({
  sample: (n, options) => source.sample(n, options).map(record),
});
const toStep = (step: number) => (x: number) => step * Math.round((x + 0.3) / step);
const toCents = (x: number) => Number((1000 + x / 50).toFixed(2));
const toDigits = (x: number) => Number((100 + x).toPrecision(3));

const law = (alpha: number, beta = 0) => stable({ alpha, beta });
const t = (degreesOfFreedom: number) => student({ degreesOfFreedom });

const size = (label: string, source: Source, n: number): Cell => ({
  label,
  law: source,
  n,
  estimator,
  range: [0, 0.1],
});
const power = (label: string, source: Source, n: number, least: number): Cell => ({
  ...size(label, source, n),
  range: [least, 1],
});

/** The stability test on stable data that are dependent or rounded, and on others that are not stable. */
export const stabilitySuite: TargetSuite = {
  name: 'stability',
  cells: () => [
    size('AR 0.7, stable 1.6', autoregression(law(1.6), 0.7), 3000),
    size('AR 0.3, stable 1.8', autoregression(law(1.8), 0.3), 1000),
    size('AR 0.5, stable 1.3, beta 0.5', autoregression(law(1.3, 0.5), 0.5), 2000),
    size('AR 0.9, stable 1.1, beta 1', autoregression(law(1.1, 1), 0.9), 3000),
    size('AR 0.95, stable 1.7', autoregression(law(1.7), 0.95), 5000),
    size('AR -0.6, stable 1.9, beta -0.5', autoregression(law(1.9, -0.5), -0.6), 3000),
    size('AR 0.7, stable 0.8', autoregression(law(0.8), 0.7), 1000),
    size('MA 1, stable 1.5', movingAverage(law(1.5), [1, 1]), 3000),
    size('Sums of 5, stable 1.7', movingAverage(law(1.7), [1, 1, 1, 1, 1]), 3000),
    size('Stable 1.6, to a tenth', recorded(law(1.6), toStep(0.1)), 5000),
    size('Stable 1.6, to half a scale', recorded(law(1.6), toStep(0.5)), 5000),
    size('Stable 1.2, beta 1, to a scale', recorded(law(1.2, 1), toStep(1)), 3000),
    size('Stable 1.8, to two scales', recorded(law(1.8), toStep(2)), 3000),
    size('Stable 1.5, in cents near 1,000', recorded(law(1.5), toCents), 3000),
    size('Stable 1.5, three digits near 100', recorded(law(1.5), toDigits), 3000),
    size(
      'AR 0.7, stable 1.6, to a scale',
      recorded(autoregression(law(1.6), 0.7), toStep(1)),
      3000,
    ),
    power('Student 3', t(3), 1000, 0.7),
    power('Student 5', t(5), 3000, 0.9),
    power('Student 3, to half a scale', recorded(t(3), toStep(0.5)), 3000, 0.9),
    power('AR 0.5, Student 3', autoregression(t(3), 0.5), 3000, 0.8),
    power('GARCH 0.08, 0.90, Student 6', garch(0.08, 0.9, 6), 3000, 0.8),
  ],
};
