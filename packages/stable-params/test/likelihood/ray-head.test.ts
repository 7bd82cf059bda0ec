import { expect, it } from 'vitest';
import { DERIVATIVE_COUNT, integrateRay, tabulateRay } from '../../src/likelihood/inversion-ray.js';
import { addHead, summarizeHead } from '../../src/likelihood/ray-head.js';
import { skewTermS1 } from '../../src/likelihood/skew-term.js';

it.each([
  [0.5, 1],
  [1.5, -1],
  [1.95, 1],
] as const)('gives the sum over every node at alpha %d, on side %d', (alpha, side) => {
  const ray = {
    side,
    angle: 0.35,
    perOctave: 9,
    firstLogRadius: -14,
    lastLogRadius: Math.log(70) / alpha,
    cutoff: 32,
    lessOne: false,
  };
  const table = tabulateRay(alpha, 0.3, skewTermS1(alpha), ray);
  const head = summarizeHead(table, ray, 12);
  expect(head.count).toBeGreaterThan(100);
  const plain = new Float64Array(DERIVATIVE_COUNT);
  const quick = new Float64Array(DERIVATIVE_COUNT);
  for (const x of [0, 0.3, 2, 12].map((size) => side * size)) {
    integrateRay(table, ray, x, 0, plain);
    integrateRay(table, ray, x, head.count, quick);
    addHead(head, x, quick);
    plain.forEach((sum, i) => expect(Math.abs(quick[i] / sum - 1)).toBeLessThan(1e-10));
  }
});
