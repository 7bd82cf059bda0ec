import { createRandom } from '@paretian/numerics';
import { describe, expect, it } from 'vitest';
import { fillOrderedUniforms } from '../src/bootstrap/ordered-uniforms.js';
import { doubleBootstrap, hallBootstrap } from '../src/index.js';
import { argmin, departure, mean, moment, positives, span } from './plain-rules.js';
import { burr, expectClose, forSamples } from './samples.js';

/** The resamples that the rules draw with seed 1, written out in full. */
function sameResamples(x: number[], size: number, count: number, stream: number): number[][] {
  const random = createRandom(1, stream);
  const uniforms = new Float64Array(size);
  return span(1, count).map(() => {
    fillOrderedUniforms(uniforms, Uint32Array.from(span(1, size)), size, random);
    return Array.from(uniforms, (uniform) => x[Math.floor(uniform * x.length)]);
  });
}

const meanSquare = (resamples: number[][], error: (x: number[], k: number) => number) => (k) =>
  mean(resamples.map((resample) => error(resample, k) ** 2));

function hillError(x: number[]) {
  const pilot = moment(x, Math.floor(2 * Math.sqrt(x.length)));
  return (resample: number[], k: number) => moment(resample, k) - pilot;
}

describe('on the same resamples', () => {
  it('hallBootstrap equals its definition', () => {
    forSamples((data) => {
      const x = positives(data);
      const size = Math.floor(x.length ** 0.955);
      const error = meanSquare(sameResamples(x, size, 10, 0), hillError(x));
      const k1 = argmin(span(2, size - 1), error);
      const fit = hallBootstrap.estimate(data, { resamples: 10 });
      expect(fit.k).toBe(Math.floor(k1 * (x.length / size) ** (2 / 3)));
      expectClose(Math.min(...fit.details.criterion.value), error(k1));
    }, 8);
  });

  it('doubleBootstrap equals its definition', () => {
    forSamples((data) => {
      const x = positives(data);
      const n1 = Math.floor(x.length ** 0.9);
      const sizes = [n1, Math.floor(n1 ** 2 / x.length)];
      const minimaFrom = (kMin: number) =>
        sizes.map((size, stream) =>
          argmin(span(kMin, size - 1), meanSquare(sameResamples(x, size, 20, stream), departure)),
        );
      let [k1, k2] = minimaFrom(2);
      while (k2 > k1) [k1, k2] = minimaFrom(k1 + 1);
      const [a, b] = [Math.log(k1), Math.log(n1)];
      const k = Math.round((k1 ** 2 / k2) * (a ** 2 / (2 * b - a) ** 2) ** ((b - a) / b));
      const fit = doubleBootstrap.estimate(data, { resamples: 20 });
      expect(fit.details.resampleKs).toEqual([k1, k2]);
      expect(fit.k).toBe(Math.min(x.length - 1, Math.max(2, k)));
    }, 8);
  });
});

describe('resamples read on a grid', () => {
  it.each([
    ['hallBootstrap', hallBootstrap, 0.955, hillError],
    ['doubleBootstrap', doubleBootstrap, 0.9, () => departure],
  ])('give %s the criterion of plain resampling', (_, rule, exponent, errorOf) => {
    const x = positives(burr(1200, 3));
    const random = createRandom(2);
    const size = Math.floor(x.length ** exponent);
    const cells = () => new Uint32Array(size).map(() => random.uniform() * x.length).sort();
    const resamples = span(1, 1500).map(() => Array.from(cells(), (cell) => x[cell]));
    const { k, value } = rule.estimate(x, { resamples: 3000 }).details.criterion;
    for (const least of [20, 150, 400]) {
      const i = k.findIndex((each) => each >= least);
      // The Monte Carlo error of the difference is about 5%.
      expectClose(value[i], meanSquare(resamples, errorOf(x))(k[i]), 0.15);
    }
  });
});

describe.each([hallBootstrap, doubleBootstrap])('$name', (rule) => {
  const data = burr(300, 1);

  it('follows its seed', () => {
    const curve = (seed) => rule.estimate(data, { seed, resamples: 10 }).details.criterion;
    expect(curve(5)).toEqual(curve(5));
    expect(curve(5)).not.toEqual(curve(6));
  });

  it('stops when it is told to', () => {
    const controller = new AbortController();
    const onProgress = () => {
      controller.abort(new Error('enough'));
    };
    expect(() => rule.estimate(data, {}, { signal: controller.signal, onProgress })).toThrow(
      'enough',
    );
  });
});
