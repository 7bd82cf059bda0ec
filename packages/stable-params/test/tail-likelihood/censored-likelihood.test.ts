import { createSample } from '@paretian/core';
import { stable } from '@paretian/stable-dist';
import { it } from 'vitest';
import { censoredLikelihood } from '../../src/tail-likelihood/censored-likelihood.js';
import { massBeyond } from '../../src/tail-likelihood/mass-beyond.js';
import { draw, expectClose } from '../support.js';

it.each([0.2, 0.6, 1, 1.4, 1.9, 1.999])('has the exact tail mass at alpha %d', (alpha) => {
  for (const x of [1e-3, 0.5, 2, 7, 40, 1e12]) {
    expectClose(massBeyond(alpha, Math.log(x))[0], 2 * stable({ alpha }).sf(x), 1e-10);
  }
});

it.each([
  [0.5, 'absolute'],
  [1.1, 'upper'],
  [1.9, 'absolute'],
])('has the derivatives of its differences at alpha %d, %s tail', (alpha, tail) => {
  const { at } = censoredLikelihood(createSample(draw({ alpha }, 500)).tail({ tail }), 60);
  const h = 1e-5;
  const { gradient, curvature, cross } = at([alpha, 1.2]);
  for (const i of [0, 1]) {
    const [up, down] = [h, -h].map((step) => at(i ? [alpha, 1.2 + step] : [alpha + step, 1.2]));
    expectClose(gradient[i], (up.value - down.value) / (2 * h), 1e-5);
    expectClose(curvature[i], (up.gradient[i] - down.gradient[i]) / (2 * h), 1e-5);
    expectClose(cross, (up.gradient[1 - i] - down.gradient[1 - i]) / (2 * h), 1e-5);
  }
});
