import { stable } from '@paretian/stable-dist';
import { expect } from 'vitest';

export const NAMES = ['alpha', 'beta', 'scale', 'location'];

export const draw = (law, n, seed = 1) =>
  stable({ parameterization: 'S0', ...law }).sample(n, { seed });

/** By the exact density, which shares no code with that of the fit. */
export const logLikelihood = (law, data) =>
  stable({ parameterization: 'S0', ...law })
    .logpdf(data)
    .reduce((sum, term) => sum + term, 0);

export const valuesOf = ({ estimates }) =>
  Object.fromEntries(NAMES.map((name) => [name, estimates[name]?.value ?? 0]));

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

export function expectClose(actual, expected, tolerance) {
  expect(Math.abs(actual / expected - 1)).toBeLessThan(tolerance);
}

/** Compass search from `start` over the `free` parameters: slow, and too plain to be wrong. */
export function bruteForce(data, start, free) {
  let best = { law: start, value: logLikelihood(start, data) };
  for (let step = 0.1; step > 2e-4;) {
    const before = best;
    for (const name of free) {
      for (const change of [step, -step]) {
        const unit = name === 'scale' || name === 'location' ? best.law.scale : 1;
        const law = { ...best.law, [name]: best.law[name] + change * unit };
        law.alpha = Math.min(law.alpha, 2);
        law.beta = Math.max(-1, Math.min(law.beta, 1));
        const value = logLikelihood(law, data);
        if (value > best.value) best = { law, value };
      }
    }
    if (best === before) step /= 3;
  }
  return best;
}
