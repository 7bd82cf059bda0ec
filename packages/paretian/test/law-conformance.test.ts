import { describe, expect, test } from 'vitest';
import { builtInLaws, createSample, registry } from '../src/index.js';
import { lawConformanceChecks } from '../src/testing/index.js';

const families = registry.laws();

test('the registry and a study without one know the same laws', () => {
  expect(families.map(({ name }) => name)).toEqual(Object.keys(builtInLaws));
});

describe.each(families)('$name', (family) => {
  for (const { name, run } of lawConformanceChecks(family, { runs: 3 })) test(name, run);

  test('starts a fit near the law that made the data, in any unit', () => {
    const required = Object.entries(family.parameters).filter(([, one]) => !('default' in one));
    const law = family.create(Object.fromEntries(required.map(([name]) => [name, 1.5])));
    for (const unit of [1e-9, 1e9]) {
      const sample = createSample(law.sample(2000, { seed: 3 }).map((x) => x * unit));
      const start = family.create(family.start?.(sample));
      for (const p of [0.1, 0.5, 0.9]) {
        expect(Math.abs(start.cdf(unit * law.quantile(p)) - p)).toBeLessThan(0.05);
      }
    }
  });
});
