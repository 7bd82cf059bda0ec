import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linearAxis, logAxis, ticksAcross } from '../src/law/axes.js';
import { formatPoints } from '../src/law/digits.js';
import { portraitOf } from '../src/law/portrait.js';

const standard = { alpha: '1', beta: '0', scale: '1', location: '0', parameterization: 'S1' };
const hundredths = (min, max) => fc.integer({ min, max }).map((value) => String(value / 100));

test('draws the Cauchy law as its closed forms give it', () => {
  const { density, tails } = portraitOf({ ...standard, scale: '2', location: '3' });
  density.x.forEach((x, i) => {
    expect(density.stable[i] * Math.PI * (4 + (x - 3) ** 2)).toBeCloseTo(2, 9);
    const normal = Math.exp(-((x - 3) ** 2) / 16) / Math.sqrt(16 * Math.PI);
    expect(density.normal[i] / normal).toBeCloseTo(1, 9);
  });
  tails.distance.forEach((distance, i) => {
    const tail = Math.atan(1 / distance) / Math.PI;
    expect(tails.upper[i] / tail).toBeCloseTo(1, 9);
    expect(tails.lower[i] / tail).toBeCloseTo(1, 9);
  });
});

test('wherever the sliders stand, the drawn density holds the mass of its window', () => {
  const settings = fc.record({
    alpha: fc.oneof(hundredths(30, 200), hundredths(99, 101)),
    beta: fc.oneof(hundredths(-100, 100), fc.constantFrom('-1', '1')),
    scale: hundredths(20, 400),
    location: hundredths(-500, 500),
    parameterization: fc.constantFrom('S0', 'S1'),
  });
  fc.assert(
    fc.property(settings, (given) => {
      const { law, density } = portraitOf(given);
      const { x, stable: y, window } = density;
      let area = 0;
      for (let i = 1; i < x.length; i++) area += ((x[i] - x[i - 1]) * (y[i] + y[i - 1])) / 2;
      const mass = law.cdf(window[1]) - law.cdf(window[0]);
      expect(mass).toBeGreaterThan(0.2);
      expect(Math.abs(area / mass - 1)).toBeLessThan(0.02);
    }),
    { seed: 8, numRuns: 150 },
  );
});

test.each([
  [{ alpha: '2.5' }, /alpha.*2\.5/],
  [{ alpha: ' ' }, /Give a number for alpha/],
  [{ beta: 'much' }, /beta must be a number, not "much"/],
  [{ scale: '0' }, /scale/],
  [{ scale: '1e300' }, /beyond what can be drawn/],
  [{ location: '1e20' }, /beyond what can be drawn/],
  [{ parameterization: 'S2' }, /S0 or S1, not "S2"/],
])('refuses %o', (bad, message) => {
  expect(() => portraitOf({ ...standard, ...bad })).toThrow(message);
});

test('axes are labelled with round numbers', () => {
  const labels = (axis, count) => axis.ticks(count).map(({ label }) => label);
  expect(labels(linearAxis(-0.1, 0.3), 5)).toEqual(['−0.1', '0', '0.1', '0.2', '0.3']);
  expect(labels(logAxis(1e-8, 1), 4)).toEqual(['10⁻⁸', '10⁻⁶', '10⁻⁴', '10⁻²', '1']);
  expect(labels(logAxis(1.5, 30), 8)).toEqual(['2', '5', '10', '20']);
});

test('points keep four digits of their distance from the center, and differ', () => {
  expect(formatPoints([99_998.7654, 100_012.3456], 1e5, 1)).toEqual(['99,998.765', '100,012.35']);
  expect(formatPoints([1 + 2.5e-8], 1, 1e-8)).toEqual(['1.00000002500']);
  expect(formatPoints([2.000011, 2.000034, 7.12345], 0, 1)).toEqual([
    '2.00001',
    '2.00003',
    '7.123',
  ]);
});

test('long labels get fewer ticks', () => {
  const ticks = ticksAcross(linearAxis(1 - 1e-7, 1 + 1e-7), 250);
  expect(ticks.length).toBeGreaterThan(1);
  expect(ticks.map(({ label }) => label).join('').length).toBeLessThan(250 / 7);
});
