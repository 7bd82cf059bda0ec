import { pareto } from '@paretian/laws';
import { expect, test } from 'vitest';
import { analyze } from '../src/index.js';

const losses = pareto({ alpha: 0.5 })
  .sample(1000, { seed: 1 })
  .filter((loss) => loss < 200);

test.each([[[]], [[1e9]]])('a power law that ends has its truncated index, beside %j', (wild) => {
  const { tails, verdict } = analyze([...losses, ...wild], { models: ['empirical'] });
  expect(verdict.text.tails).toMatch(/cut off, with truncated Pareto index/);
  expect(tails.upper?.estimates.alpha.interval?.lower).toBeLessThan(0.5);
  expect(tails.upper?.estimates.alpha.interval?.upper).toBeGreaterThan(0.5);
});
