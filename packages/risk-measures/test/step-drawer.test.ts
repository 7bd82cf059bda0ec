import { normal } from '@paretian/laws';
import { createRandom } from '@paretian/numerics';
import { expect, test } from 'vitest';
import { stepDrawer } from '../src/horizon/step-drawer.js';

test('a step is the quantile at the middle of the cell that holds its uniform number', () => {
  const law = normal();
  const halves = {
    losses: { law, side: 'upper', sign: 1 },
    gains: { law, side: 'lower', sign: 1 },
  } as const;
  const uniforms = new Float64Array(20_000);
  createRandom(1).fillUniform(uniforms);
  uniforms.set([0.5, 0.5 + 2 ** -53, 1 / 64, 63 / 64]);
  const steps = uniforms.slice();
  stepDrawer(halves, 1e-9)(steps);
  const errors = uniforms.map((u, i) => {
    const cell = Math.floor(-128 * Math.log(2 * Math.min(u, 1 - u)));
    const below = law.quantile(Math.exp(-(cell + 0.5) / 128) / 2);
    return Math.abs(steps[i] / (u > 0.5 ? -below : below) - 1);
  });
  expect(Math.max(...errors)).toBeLessThan(1e-10);
});
