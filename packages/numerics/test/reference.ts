import { expect } from 'vitest';
import reference from './fixtures/reference.json' with { type: 'json' };

export { reference };

export function expectClose(actual, expected, tolerance, label = '') {
  const error = actual === expected ? 0 : Math.abs((actual - expected) / expected);
  expect(error, `${label} gave ${actual}, not ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** Holds f to its mpmath table. The budget is in epsilons, and may depend on the row. */
export function expectMatchesTable(f, budget) {
  const rows = reference[f.name];
  expect(rows.length).toBeGreaterThan(50);
  for (const row of rows) {
    const inputs = row.slice(0, -1);
    const epsilons = typeof budget === 'function' ? budget(...row) : budget;
    expectClose(f(...inputs), row.at(-1), epsilons * Number.EPSILON, `${f.name}(${inputs})`);
  }
}
