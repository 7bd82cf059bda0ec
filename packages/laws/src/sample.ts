import { describeValue, ParetianError, resolveOptions, type SamplingOptions } from '@paretian/core';
import { createRandom, type Random } from '@paretian/numerics';
import type { Shape } from './shape.js';
import type { LocationScale } from './types.js';

/** Small enough that uniform numbers and draws share the cache. */
const BLOCK = 2048;
const MAX_DRAWS = 2 ** 31 - 1;

const refuse = (message: string) => new ParetianError('invalid-option', message);

export function sample(
  shape: Shape,
  { location, scale }: Required<LocationScale>,
  n: number,
  options: SamplingOptions = {},
): Float64Array {
  if (!Number.isSafeInteger(n) || n < 0) {
    throw refuse(`The number of draws must be a whole number from 0, not ${describeValue(n)}.`);
  }
  if (n > MAX_DRAWS) {
    const message = `${n} draws are more than the ${MAX_DRAWS} of one call. Draw in batches.`;
    throw new ParetianError('limit-exceeded', message);
  }
  const source = sourceOf(options);
  const { uniformsPerDraw = 1 } = shape;
  const draws = new Float64Array(n);
  const buffer = new Float64Array(uniformsPerDraw * Math.min(n, BLOCK));
  for (let start = 0; start < n; start += BLOCK) {
    const block = draws.subarray(start, start + BLOCK);
    const uniforms = buffer.subarray(0, uniformsPerDraw * block.length);
    source.fillUniform(uniforms);
    shape.draw(uniforms, block);
    place(block, location, scale);
  }
  return draws;
}

function place(block: Float64Array, location: number, scale: number): void {
  for (let i = 0; i < block.length; i++) block[i] = location + scale * block[i];
}

function sourceOf(options: unknown): Pick<Random, 'fillUniform'> {
  if (typeof options !== 'object' || options === null) {
    throw refuse(
      `The options of sample are { seed } or { random }, not ${describeValue(options)}.`,
    );
  }
  const { random, ...rest } = options as Record<string, unknown>;
  const { seed } = resolveOptions('sample', { seed: { type: 'integer', help: '' } }, rest);
  if (random === undefined) return createRandom(seed ?? Math.floor(Math.random() * 2 ** 53));
  if (typeof random !== 'function')
    throw refuse(`random must be a function, not ${describeValue(random)}.`);
  if (seed !== undefined) throw refuse('Give sample either seed or random, not both.');
  return {
    fillUniform(out) {
      for (let i = 0; i < out.length; i++) out[i] = insideUnitInterval((random as () => unknown)());
    },
  };
}

function insideUnitInterval(u: unknown): number {
  // A source may return 0, whose quantile is infinite.
  if (typeof u === 'number' && u >= 0 && u < 1) return u === 0 ? 2 ** -53 : u;
  throw refuse(`random must return numbers in [0, 1), but returned ${describeValue(u)}.`);
}
