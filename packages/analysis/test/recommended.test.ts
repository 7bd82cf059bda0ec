import { lognormal, lognormalFamily, normalFamily, pareto, student } from '@paretian/laws';
import { valueAtRisk } from '@paretian/risk-measures';
import { expect, test } from 'vitest';
import { analyze } from '../src/index.js';

const usual = lognormal({ mu: 3, sigma: 0.5 }).sample(2940, { seed: 1 });
const slow = lognormal({ mu: 5.5, sigma: 0.5 });
const latencies = usual.map((x, i) => (i % 50 === 7 ? slow.sample(1, { seed: i })[0] : x));

test('a second population does not send the figure far past the data', () => {
  const { recommended, verdict, risk } = analyze(latencies, { probability: 0.999 });
  const { model, value, interval, k } = recommended.valueAtRisk;
  const truth = slow.isf(0.001 * 50);
  expect(Math.abs(value / truth - 1)).toBeLessThan(0.25);
  expect(interval.lower < truth && truth < interval.upper).toBe(true);
  expect(verdict.supportedModels.valueAtRisk[0]).toBe(model);
  expect(risk.valueAtRisk[model]).toMatchObject({ k, estimates: { risk: { value, interval } } });
  expect(
    valueAtRisk.estimate(latencies, { model: 'auto', probability: 0.999 }).estimates.risk.value,
  ).toBe(value);
});

test('a family is supported only where its tail agrees with the data', () => {
  const options = { models: [normalFamily, lognormalFamily], probability: 0.999 };
  expect(analyze(usual, options).verdict.supportedModels.valueAtRisk).toEqual(['lognormal']);
  const { recommended, verdict } = analyze(latencies, options);
  expect(recommended).toEqual({});
  expect(verdict.text.risk).toMatch(/None of the models that were tried agrees/);
});

test('a measure with no trustworthy figure is left out, and the verdict says why', () => {
  const { recommended, verdict, omitted } = analyze(
    pareto({ alpha: 0.6 }).sample(3000, { seed: 1 }),
  );
  expect(Object.keys(recommended)).toEqual(['valueAtRisk']);
  expect(verdict.text.risk).toMatch(/expected shortfall .* infinite mean/);
  expect(omitted.map(({ part }) => part)).toContain('recommended.expectedShortfall');
});

test('on clustered data the moments claim no more than the interval of the index', () => {
  const shocks = student({ degreesOfFreedom: 4, scale: Math.sqrt(1 / 2) }).sample(4000, {
    seed: 1,
  });
  let variance = 1;
  const returns = shocks.map((shock) => {
    const value = Math.sqrt(variance) * shock;
    variance = 0.02 + 0.15 * value ** 2 + 0.84 * variance;
    return value;
  });
  const { verdict, tails } = analyze(returns, { models: ['empirical'] });
  expect(
    Math.min(...Object.values(tails).map((fit) => fit.estimates.alpha.interval.lower)),
  ).toBeLessThan(2);
  expect(verdict.variance).toBe('inconclusive');
  expect(Object.values(verdict.tail)).not.toContain('light');
});
