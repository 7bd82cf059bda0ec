import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createColumns } from '@paretian/core';
import { describe, expect, it } from 'vitest';
import {
  createPortfolio,
  fitMultivariateStudent,
  riskContributions,
  tailDependence,
} from '../src/index.js';

const NAMES = ['DAX', 'SMI', 'CAC', 'FTSE'];
const reference = JSON.parse(
  readFileSync(new URL('fixtures/eu-stock-markets.json', import.meta.url), 'utf8'),
);

function logReturns(names, unit = 100) {
  const text = readFileSync(join(process.env.PARETIAN_DATA ?? '', 'euStockMarkets.csv'), 'utf8');
  const rows = text.trim().split('\n').slice(1);
  const prices = rows.map((row) => row.split(',').map(Number));
  const of = (at) => prices.slice(1).map((row, t) => unit * Math.log(row[at] / prices[t][at]));
  return Object.fromEntries(names.map((name) => [name, of(NAMES.indexOf(name))]));
}

function expectClose(found, expected) {
  expect(found).toHaveLength(expected.length);
  expected.forEach((value, i) => expect(Math.abs(found[i] / value - 1)).toBeLessThan(1e-8));
}

// The prices may not be redistributed: PARETIAN_DATA names a folder with them.
describe.skipIf(!process.env.PARETIAN_DATA)('on four European stock indices', () => {
  it.each(reference.pairs)('gives the tail dependence of $names', ({ names, levels, etas }) => {
    const pair = createColumns({ columns: logReturns(names) });
    const at = (options) => tailDependence.estimate(pair, { tail: 'lower', ...options }).estimates;
    for (const { u, chi, chiBar } of levels) {
      const found = at({ level: u });
      expectClose([found.chi.value, found.chiBar.value], [chi, chiBar]);
    }
    for (const { k, eta } of etas) expectClose([at({ k }).eta.value], [eta]);
  });

  it.each(reference.student)('fits the multivariate Student law with df $df', (expected) => {
    const fit = fitMultivariateStudent(createColumns({ columns: logReturns(NAMES) }), {
      degreesOfFreedom: expected.isFixed ? expected.df : undefined,
    });
    expectClose(
      [fit.degreesOfFreedom, fit.logLikelihood, ...fit.location, ...fit.scatter.flat()],
      [expected.df, expected.logLikelihood, ...expected.location, ...expected.scatter.flat()],
    );
  });

  it.each(reference.components)('splits the normal risk of $weights at $probability', (level) => {
    const weights = Object.fromEntries(NAMES.map((name, i) => [name, level.weights[i]]));
    const portfolio = createPortfolio(logReturns(NAMES, 1), { weights });
    const inPercent = (measure) => {
      const options = { measure, probability: level.probability, method: 'normal' } as const;
      const { total, holdings } = riskContributions(portfolio, options);
      return [total, ...holdings.map(({ value }) => value)].map((value) => 100 * value);
    };
    expectClose(inPercent('valueAtRisk'), [level.valueAtRisk, ...level.componentValueAtRisk]);
    expectClose(inPercent('expectedShortfall'), [level.shortfall, ...level.componentShortfall]);
  });
});
