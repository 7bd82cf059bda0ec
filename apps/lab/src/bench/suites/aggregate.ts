import { aggregateLoss, lognormal, riskOf } from 'paretian';
import type { Job, Suite } from '../harness.js';
import type { Peer } from '../peer.js';

const SIGMA = 2;

const actuar: Peer = { name: 'actuar', script: 'aggregate-actuar.R' };

function measure(rate: number) {
  const risk = riskOf(aggregateLoss(lognormal({ mu: 0, sigma: SIGMA }), { rate }));
  return { quantile: risk.valueAtRisk(0.999), shortfall: risk.expectedShortfall(0.999) };
}

function totalJob(rate: number, step: number): Job {
  const parameters = [rate, SIGMA, step, measure(rate).quantile];
  const calls = [{ task: 'quantile', parameters, data: new Float64Array() }];
  return {
    work: 'The 99.9% quantile of a total of lognormal losses',
    case: `rate ${rate}`,
    unit: 'total',
    units: 1,
    repeats: 9,
    prepare: () => () => measure(rate),
    rivals: [{ peer: actuar, calls, units: 1, target: 20 }],
  };
}

export const aggregateSuite: Suite = {
  name: 'aggregate',
  notes: [
    'Our times include the choice of grid, the check of a 1e-5 tolerance and the shortfall.',
    'actuar is told where the quantile lies, and half its step is 3e-5 to 5e-5 of it.',
  ],
  warmUp: () => {
    for (let rate = 20; rate < 50; rate++) measure(rate);
  },
  jobs: ({ quick }) => [
    totalJob(100, 0.5),
    ...(quick ? [] : [totalJob(10, 0.1), totalJob(1000, 2)]),
  ],
};
