import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  inverseRegularizedBeta,
  logBeta,
  logRegularizedBeta,
  regularizedBeta,
} from '../../src/index.js';
import table from '../fixtures/incomplete-beta.json' with { type: 'json' };
import { expectClose } from '../reference.js';

const shapes = fc.integer({ min: -100, max: 400 }).map((power) => 10 ** (power / 100));

describe('the incomplete beta function', () => {
  it('has the log beta of mpmath', () => {
    for (const [a, b, expected] of table.logBeta) {
      const error = Math.abs(logBeta(a, b) - expected) / Math.max(1, Math.abs(expected));
      expect(error, `logBeta(${a}, ${b})`).toBeLessThan(1e-14);
    }
  });

  it('has the log tail of mpmath, where the tail underflows or rounds to 1 too', () => {
    for (const [a, b, x, expected] of table.logTail) {
      if (Math.abs(expected) < 1e-300) continue;
      expectClose(logRegularizedBeta(x, a, b), expected, 1e-12, `log I(${a}, ${b}, ${x})`);
    }
  });

  it('has its closed forms and ends', () => {
    expectClose(regularizedBeta(0.25, 0.5, 0.5), 1 / 3, 1e-14);
    expectClose(regularizedBeta(0.5, 2, 3), 11 / 16, 1e-14);
    expectClose(regularizedBeta(1, 1e20, 1, 1e-20), 1 / Math.E, 1e-14);
    expect([0, 1].map((x) => regularizedBeta(x, 2, 3))).toEqual([0, 1]);
    expect([0, 1].map((p) => inverseRegularizedBeta(p, 2, 3).x)).toEqual([0, 1]);
  });

  it('is undone by its inverse', () => {
    const tails = fc.integer({ min: 1, max: 2000 }).map((power) => 10 ** (-power / 100));
    const undoes = (a: number, b: number, p: number) => {
      const { x, complement } = inverseRegularizedBeta(p, a, b);
      expectClose(regularizedBeta(x, a, b, complement), p, 1e-11);
    };
    fc.assert(fc.property(shapes, shapes, tails, undoes), { seed: 1, numRuns: 300 });
  });

  it('refuses arguments out of range', () => {
    expect(() => logBeta(0, 1)).toThrow(RangeError);
    expect(() => regularizedBeta(1.5, 1, 1)).toThrow(RangeError);
    expect(() => inverseRegularizedBeta(NaN, 1, 1)).toThrow(RangeError);
  });
});
