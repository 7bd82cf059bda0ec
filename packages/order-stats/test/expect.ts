import { expect } from 'vitest';

export function expectClose(actual: number, expected: number, tolerance = 1e-13) {
  const error = actual === expected ? 0 : Math.abs(actual / expected - 1);
  expect(error, `${actual} is not ${expected}`).toBeLessThanOrEqual(tolerance);
}

export function expectRefusal(run: () => unknown, code: string, message: RegExp) {
  expect(run).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}
