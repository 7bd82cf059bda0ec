import { expect, test } from 'vitest';
import { gaussLegendre } from '../src/index.js';
import { dot } from './arbitraries.js';
import { expectClose, reference } from './reference.js';

test('nodes and weights match mpmath, at the ends too', () => {
  for (const [order, i, node, weight] of reference.gaussLegendre) {
    expect(Math.abs(gaussLegendre(order).nodes[i] - node)).toBeLessThan(3e-16);
    expectClose(gaussLegendre(order).weights[i], weight, 2e-15);
  }
});

test('each order integrates its highest even power, on ascending nodes', () => {
  for (let order = 1; order <= 50; order++) {
    const { nodes, weights } = gaussLegendre(order);
    const powers = nodes.map((x) => x ** (2 * order - 2));
    expectClose(dot(powers, weights), 2 / (2 * order - 1), 1e-14);
    expect(nodes).toEqual(nodes.toSorted());
  }
});

test('a caller cannot spoil a rule, whose order is a positive integer', () => {
  gaussLegendre(1).weights.fill(0);
  expectClose(gaussLegendre(1).weights[0], 2, 2e-15);
  expect(() => gaussLegendre(2.5)).toThrow(RangeError);
});
