import { reissThomas } from '@paretian/k-selection';
import { kthRecords } from '@paretian/order-stats';
import { hill, pickands } from '@paretian/tail-index';
import { describe, expect, test } from 'vitest';
import { bergstromSeries, pengMean, recordScale, stableEvt, tailScale } from '../../src/index.js';
import { expectClose } from '../support.js';
import { expectEstimate, outcome, published } from './support.js';

const { sample } = published;

describe.each(published.evt)('Meraghni and Soltane at k = $k', (row) => {
  const { k } = row;

  test('stable-evt gives the three estimates and intervals', () => {
    const { estimates, details } = stableEvt.estimate(sample, { k });
    expectEstimate(estimates.alpha, row.alpha, row.alphaCI);
    expectEstimate(estimates.scale, row.sigma, row.sigmaCI);
    expectEstimate(estimates.location, row.mu, row.muCI);
    expectClose(estimates.location.standardError, (row.delta * row.tau) / 20, 1e-9);
    expectClose(details.alphaLower, row.alphaLeft, 1e-9);
    expectClose(details.alphaUpper, row.alphaRight, 1e-9);
    expectClose(details.middle, row.trimmed, 1e-9);
  });

  test('the delta interval, the printed mean and the parts alone match too', () => {
    for (const estimator of [stableEvt, tailScale]) {
      const { scale } = estimator.estimate(sample, { k, interval: 'delta' }).estimates;
      expectEstimate(scale, row.sigma, row.sigmaCIDelta);
    }
    for (const estimator of [stableEvt, pengMean]) {
      const { estimates, details } = estimator.estimate(sample, { k, asPrinted: true });
      expectEstimate(estimates.location, row.asPrinted.mu);
      expectClose(details.alphaLower, row.asPrinted.alphaLeft, 1e-9);
    }
    expectEstimate(pengMean.estimate(sample, { k }).estimates.location, row.mu, row.muCI);
    expectEstimate(tailScale.estimate(sample, { k }).estimates.scale, row.sigma, row.sigmaCI);
  });
});

test('the default k is that of Reiss and Thomas from 2% to 10% of n', () => {
  expect(stableEvt.estimate(sample).k).toBe(27);
  expect(pengMean.estimate(sample).k).toBe(27);
  expect(tailScale.estimate(sample, { k: reissThomas }).k).toBe(27);
});

test.each(published.records)('Stachura and Wodecka at k = $k', (row) => {
  const { k } = row;
  const records = {
    form: 'records',
    k,
    values: kthRecords(sample, { k, tail: 'absolute' }).values,
  };
  const cases = [
    [tailScale, sample, { estimator: hill }, row.sigmaHill],
    [tailScale, sample, { estimator: pickands }, row.sigmaPickands],
    [recordScale, sample, {}, row.sigmaBerred, row.sigmaBerredCI],
    [recordScale, { ...records, n: 400 }, {}, row.sigmaBerred, row.sigmaBerredCI],
    [recordScale, sample, { sampleSize: 'psi' }, row.sigmaPsi],
    [recordScale, records, { sampleSize: 'psi' }, row.sigmaPsi],
    [recordScale, records, { sampleSize: 'log' }, row.sigmaLog],
    [
      recordScale,
      records,
      {},
      row.sigmaBerred && row.sigmaBerred * (400 / row.nUnbiased) ** row.gammaBerred,
    ],
  ];
  for (const [estimator, data, options, expected, ends] of cases) {
    const result = outcome(() => estimator.estimate(data, { k, ...options }));
    if (expected === null) expect(result).toBe('undefined-estimate');
    else expectEstimate(result.estimates.scale, expected, ends);
  }
});

test.each(published.series)('the series at k = $k, free and pinned at the scale found', (row) => {
  for (const terms of [2, 3, 4]) {
    const { alpha, sigma } = row[`series${terms}`];
    for (const scale of [undefined, sigma]) {
      const { estimates } = bergstromSeries.estimate(sample, { k: row.k, terms, scale });
      expectEstimate(estimates.alpha, alpha);
      expectEstimate(estimates.scale, sigma);
    }
  }
});
