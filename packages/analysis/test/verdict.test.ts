import { dumouchel, pareto, student } from '@paretian/laws';
import { createRandom } from '@paretian/numerics';
import { stable } from '@paretian/stable-dist';
import { describe, expect, it } from 'vitest';
import { analyze } from '../src/index.js';

const analysisOf = (law, n, options = {}) => analyze(law.sample(n, { seed: 3 }), options);

describe('the verdict', () => {
  it.each([
    ['stable 0.7', stable({ alpha: 0.7 }), 'consistent', 'infinite', 'infinite'],
    ['stable 1.3', stable({ alpha: 1.3, beta: 0.5 }), 'consistent', 'infinite', 'finite'],
    ['normal', stable({ alpha: 2 }), 'consistent', 'finite', 'finite'],
    ['Student 4', student({ degreesOfFreedom: 4 }), 'rejected', 'finite', 'finite'],
    ['Pareto 1.4', pareto({ alpha: 1.4 }), 'rejected', 'infinite', 'finite'],
  ])('reads a sample of %s', (_, law, stable, variance, mean) => {
    expect(analysisOf(law, 8000).verdict).toMatchObject({ stable, variance, mean });
  });

  it('does not take a tail index above 2 as a finite variance', () => {
    const { tails, verdict } = analysisOf(stable({ alpha: 1.8 }), 5000);
    expect(tails.upper.estimates.alpha.value).toBeGreaterThan(2);
    expect(verdict).toMatchObject({ stable: 'consistent', variance: 'inconclusive' });
    expect(verdict.text.tails).toMatch(/so do those of a stable law/);
    expect(verdict.supportedModels.expectedShortfall).toContain('stable');
  });

  it('does not take a fitted alpha below 2 as an infinite variance', () => {
    const { stable: fit, verdict } = analysisOf(dumouchel({ gamma: 0 }), 3000);
    expect(fit.estimates.alpha.interval.upper).toBeLessThan(2);
    expect(verdict).toMatchObject({ stable: 'rejected', variance: 'finite' });
    expect(verdict.text.stable).toMatch(/should not be read as a tail index/);
    expect(Object.values(verdict.supportedModels).flat()).not.toContain('stable');
  });

  it('cannot tell from 30 values', () => {
    const { verdict } = analysisOf(stable({ alpha: 1.5 }), 30);
    expect(verdict).toMatchObject({ stable: 'inconclusive', variance: 'inconclusive' });
    expect(Object.values(verdict.supportedModels).flat()).toEqual([]);
  });

  it('is inconclusive where no law can be fitted, and still reads the tail', () => {
    const claims = [...new Array(6000).fill(0), ...pareto({ alpha: 1 }).sample(2000, { seed: 1 })];
    createRandom(1).shuffle(claims);
    const { verdict, omitted } = analyze(claims);
    expect(omitted.map(({ part }) => part)).toContain('stable');
    expect(verdict).toMatchObject({ stable: 'inconclusive', variance: 'infinite' });
    expect(verdict.text.tails).toMatch(/^The upper tail is heavy, with index/);
  });

  it('supports no empirical figure beyond the data', () => {
    const { verdict } = analysisOf(stable({ alpha: 1.5 }), 2000, { probability: 0.9999 });
    expect(verdict.supportedModels.valueAtRisk).not.toContain('empirical');
  });

  it('centres positive data that spread both ways', () => {
    const values = stable({ alpha: 1.7 }).sample(2000, { seed: 3 });
    const [near, far] = [0, 1e5].map((shift) => analyze(values.map((x) => x + shift)));
    expect(far.sides).toEqual(['upper', 'lower']);
    expect(
      far.tails.lower.estimates.alpha.value / near.tails.lower.estimates.alpha.value,
    ).toBeCloseTo(1, 8);
  });
});
