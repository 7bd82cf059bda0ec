import { fitHypothesis, andersonDarlingTest, maximumLikelihood } from '@paretian/fitting';
import { student, studentFamily } from '@paretian/laws';
import { stableMle } from '@paretian/stable-params';
import { gpd } from '@paretian/tail-index';
import { expect, test } from 'vitest';
import { registry } from '../src/index.js';

const data = student({ degreesOfFreedom: 3 }).sample(300, { seed: 1 });

test('the fits of the stable and generalized Pareto families are those of their own solvers', () => {
  const stableFit = maximumLikelihood(registry.law('stable')).estimate(data);
  expect(stableFit.estimates).toEqual(stableMle.estimate(data).estimates);

  const { threshold, estimates } = gpd.estimate(data, { k: 50 });
  const beyond = data.filter((x) => x > threshold);
  const fit = maximumLikelihood(registry.law('generalized-pareto')).estimate(beyond, {
    location: threshold,
  });
  expect([fit.estimates.gamma, fit.estimates.scale]).toEqual([estimates.gamma, estimates.scale]);
});

test('a test of fit takes a family by name, and refuses a pin that the family lacks', () => {
  const andersonDarling = registry.get('anderson-darling');
  const { estimates, details } = andersonDarling.estimate(data, { law: 'student', location: 0 });
  const direct = andersonDarlingTest(
    fitHypothesis(studentFamily, data, { fixed: { location: 0 } }),
  );
  expect([details.law, estimates.pValue.value]).toEqual(['student', direct.estimates.pValue]);
  expect(() => andersonDarling.estimate(data, { law: 'student', beta: 0 })).toThrow(/beta/);
});
