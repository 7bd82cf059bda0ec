import { stable } from '@paretian/stable-dist';
import { describe, expect, it } from 'vitest';
import { stabilityTest } from '../../src/index.js';
import { coxStatistic } from '../../src/stability/cox-statistic.js';
import { lawGrid } from '../../src/stability/law-grid.js';
import { logOddsOf } from '../../src/stability/log-odds.js';
import { draw, expectClose, logLikelihood } from '../support.js';
import reference from '../fixtures/student-fit.json';

describe('the law on a grid', () => {
  it.each([0.21, 0.5, 0.61, 1, 1.3, 1.7, 1.99, 2])(
    'has the exact log odds at alpha %s',
    (alpha) => {
      for (const beta of [0, 0.9, -1]) {
        const law = stable({ alpha, beta, scale: 3, location: 1, parameterization: 'S0' });
        const logOdds = logOddsOf(lawGrid([alpha, beta, Math.log(3), 1]), alpha);
        for (const x of [0.001, 0.02, 0.5, 0.8, 0.999].map((p) => law.quantile(p))) {
          expect(Math.abs(logOdds(x) - (law.logcdf(x) - law.logsf(x)))).toBeLessThan(1e-3);
        }
      }
    },
  );

  it("gives Cox's statistic the moments of a closed form", () => {
    // For standard normal z, z⁴ has mean 3 and, beyond what z and z² explain, variance 24.
    const grid = lawGrid([2, 0, Math.log(Math.SQRT1_2), 0]);
    const rival = (z) => z ** 4 - (z * z + Math.log(2 * Math.PI)) / 2;
    expectClose(coxStatistic(grid, rival, 3500, 1000), 500 / Math.sqrt(24_000), 1e-4);
  });
});

describe('the components', () => {
  it.each([0.6, -0.6])('equal their definitions on the exact law, at beta %s', (beta) => {
    const sorted = draw({ alpha: 1.4, beta, scale: 5, location: 9 }, 400).sort();
    const { s0, components, tailCount, longTail } = stabilityTest.estimate(sorted).details;
    const law = stable(s0);
    const [logCdf, logSf] = [law.logcdf(sorted), law.logsf(sorted).reverse()];
    const meanExcess = (logs) => logs.slice(0, 8).reduce((sum, log) => sum + logs[8] - log, 0) / 8;
    const sum = logCdf.reduce((total, log, i) => total + (2 * i + 1) * (log + logSf[i]), 0);

    expect([tailCount, longTail]).toEqual([8, beta > 0 ? 'upper' : 'lower']);
    expectClose(components.upperTail.meanExcess, meanExcess(logSf), 1e-4);
    expectClose(components.lowerTail.meanExcess, meanExcess(logCdf), 1e-4);
    expectClose(components.andersonDarling.statistic, -400 - sum / 400, 1e-4);
  });

  it("hold SciPy's Student fit", () => {
    const { s0, components } = stabilityTest.estimate(reference.data).details;
    const { degreesOfFreedom, logLikelihoodRatio } = components.student;
    expectClose(degreesOfFreedom, reference.degreesOfFreedom, 1e-4);
    const ofStudent = logLikelihoodRatio + logLikelihood(s0, reference.data);
    expectClose(ofStudent, reference.logLikelihood, 1e-5);
  });
});
