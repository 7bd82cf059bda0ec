import { expect, it, vi } from 'vitest';
import { ParetianError } from '../src/index.js';

it('knows a ParetianError from a second copy of the package, and no other error', async () => {
  const { ParetianError: Copy } = await vi.importActual('../src/errors.ts?copy');
  expect(Copy).not.toBe(ParetianError);
  expect(new Copy('invalid-data', 'x') instanceof ParetianError).toBe(true);
  expect(new RangeError('x') instanceof ParetianError).toBe(false);
});
