import { describe, expect, it } from 'vitest';
import { stabilityTest } from '../../src/index.js';
import { draw } from '../support.js';

const data = draw({ alpha: 1.5 }, 2000);
const under = (dependence, values) => stabilityTest.estimate(values, { dependence });

describe('stabilityTest under dependence', () => {
  it('finds that five copies of each value have five times the variance', () => {
    const repeated = Array.from(data).flatMap((x) => [x, x, x, x, x]);
    const { estimates, details } = under('auto', repeated);
    for (const { varianceInflation } of Object.values(details.components)) {
      expect(varianceInflation).toBeGreaterThan(4);
      expect(varianceInflation).toBeLessThan(9);
    }
    expect(estimates.pValue.value).toBeGreaterThan(0.05);
    expect(under('none', repeated).estimates.pValue.value).toBeLessThan(0.05);
  });

  it('leaves independent data alone unless told otherwise', () => {
    expect(under('auto', data).estimates).toEqual(stabilityTest.estimate(data).estimates);
    expect(under('blocks', data).details.components.student.varianceInflation).toBeLessThan(2);
  });

  it.each(['auto', 'blocks'])('takes sorted data as independent under %s', (dependence) => {
    expect(under(dependence, data.toSorted()).estimates).toEqual(under('none', data).estimates);
  });
});
