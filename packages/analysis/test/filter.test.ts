import { normal } from '@paretian/laws';
import { stable } from '@paretian/stable-dist';
import { describe, expect, it } from 'vitest';
import { analyze } from '../src/index.js';

const MEAN = 0.002;
const NORMAL_VALUE_AT_RISK = 2.3263478740408408;
const NORMAL_SHORTFALL = 2.665214220345808;

function simulateGarch(n) {
  let variance = 1e-4;
  const values = Array.from(normal({}).sample(n, { seed: 4 }), (z) => {
    const shock = Math.sqrt(variance) * z;
    variance = 3e-6 + 0.12 * shock ** 2 + 0.85 * variance;
    return MEAN + shock;
  });
  return { values, nextVolatility: Math.sqrt(variance) };
}
const { values, nextVolatility } = simulateGarch(8000);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe('dependent data', () => {
  it('get a warning, which independent heavy-tailed data do not', () => {
    expect(codesOf(analyze(values))).toEqual(['dependence']);
    expect(codesOf(analyze(stable({ alpha: 1.2 }).sample(3000, { seed: 1 })))).toEqual([]);
  });

  it.each([
    ['lower', -MEAN],
    ['upper', MEAN],
  ])("give the next step's risk in the %s tail once filtered", (tail, meanLoss) => {
    const analysis = analyze(values, { tail, filter: 'garch' });
    const { valueAtRisk, expectedShortfall } = analysis.conditionalRisk;
    const errorOf = ({ value }, multiple) =>
      Math.abs(value / (meanLoss + nextVolatility * multiple) - 1);
    expect(errorOf(valueAtRisk.gpd, NORMAL_VALUE_AT_RISK)).toBeLessThan(0.06);
    expect(errorOf(expectedShortfall.gpd, NORMAL_SHORTFALL)).toBeLessThan(0.06);
    expect(codesOf(analysis)).toEqual([]);
    expect(analysis.garch.details).not.toHaveProperty('residuals');
  });
});
