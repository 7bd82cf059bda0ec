import { integrate } from '@paretian/numerics';
import { expect, test } from 'vitest';
import { stable } from '../src/index.js';
import { expectClose, expectError } from './support.js';

const cases = [0.8, 1, 1.02, 1.5, 2].flatMap((alpha) => ['S0', 'S1'].map((form) => [alpha, form]));

test.each(cases)('at alpha %d in %s its inverse transform is the density', (alpha, form) => {
  const law = stable({ alpha, beta: 0.6, scale: 2, location: -1, parameterization: form });
  const x = law.quantile(0.6);
  const integrand = (t) => {
    const { re, im } = law.characteristicFunction(t);
    return re * Math.cos(t * x) + im * Math.sin(t * x);
  };
  expectClose(integrate(integrand, 0, 60).value / Math.PI, law.pdf(x), 1e-9);
});

test('it is 1 at 0, vanishes at infinity and is conjugate at -t', () => {
  const { characteristicFunction } = stable({ alpha: 1, beta: 0.5, scale: 3, location: 2 });
  expect(characteristicFunction(0)).toEqual({ re: 1, im: 0 });
  expect(characteristicFunction(-Infinity)).toEqual({ re: 0, im: 0 });
  const { re, im } = characteristicFunction(0.3);
  expect(characteristicFunction(-0.3)).toEqual({ re, im: -im });
  expectError(() => characteristicFunction(NaN), 'invalid-data', /NaN/);
});
