import { describe, expect, test } from 'vitest';
import { stable } from '../src/index.js';
import { expectError } from './support.js';

const law = stable({ alpha: 1.5, beta: 0.3 });
const methods = ['pdf', 'logpdf', 'cdf', 'sf', 'logcdf', 'logsf', 'quantile', 'isf'];

test.each([
  [undefined, /must be an object/],
  [1.5, /must be an object/],
  [{}, /alpha must be .* undefined/],
  [{ alpha: 0 }, /alpha must be a number above 0/],
  [{ alpha: 2.0000001 }, /2.0000001/],
  [{ alpha: NaN }, /alpha .* NaN/],
  [{ alpha: '1.5' }, /"1.5"/],
  [{ alpha: 1, beta: -1.01 }, /beta .* -1.01/],
  [{ alpha: 1, beta: null }, /beta .* null/],
  [{ alpha: 1, scale: 0 }, /scale/],
  [{ alpha: 1, scale: Infinity }, /scale/],
  [{ alpha: 1, location: NaN }, /location/],
  [{ alpha: 1, parameterization: 0 }, /"S0" or "S1"/],
  [{ alpha: 1, loc: 3 }, /Unknown key "loc".*location/],
])('the parameters %j are refused', (parameters, message) => {
  expectError(() => stable(parameters), 'invalid-option', message);
});

describe.each(methods)('%s', (name) => {
  test('refuses what is not a number', () => {
    for (const value of [NaN, '0.5', null, undefined, 1n, {}, new Set([0.5]), { length: -1 }]) {
      expectError(() => law[name](value), 'invalid-data', name);
    }
  });

  test('names the place of a bad value, in short arrays and in fitted ones', () => {
    for (const length of [3, 1000]) {
      for (const value of [NaN, null, '0.5']) {
        const values = [...Array(length).fill(0.3), value];
        expectError(() => law[name](values), 'invalid-data', `index ${length}`);
      }
    }
  });

  test('takes any list, empty ones too, and leaves it unchanged', () => {
    const expected = Float64Array.of(law[name](0.25), law[name](1));
    const doubles = Float64Array.of(0.25, 1);
    for (const list of [[0.25, 1], doubles, Float32Array.of(0.25, 1), { length: 2, ...doubles }]) {
      expect(law[name](list)).toEqual(expected);
    }
    expect([...doubles]).toEqual([0.25, 1]);
    expect(law[name]([])).toEqual(new Float64Array(0));
  });
});

test.each([-1e-300, 1 + 1e-15, Infinity])('%d is not a probability', (p) => {
  for (const method of [law.quantile, law.isf]) {
    expectError(() => method(p), 'invalid-data', /from 0 to 1/);
    expectError(() => method([...Array(1000).fill(0.3), p]), 'invalid-data', /index 1000/);
  }
});
