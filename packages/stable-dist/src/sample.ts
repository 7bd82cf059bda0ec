import { ParetianError, type SamplingOptions } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import { checkInteger, checkKeys, invalidOption, show } from './arguments.js';
import { createTransform } from './chambers-mallows-stuck.js';
import { createTabulatedTransform } from './fast/tabulated-transform.js';
import type { Resolved } from './parameters.js';

/** Draws made at a time: few enough for their uniform numbers to stay in the cache. */
const BLOCK = 4096;
/**
 * The draw from which tables take over from the formula. They take about 20,000 draws to repay.
 * The place is the same for every n, so that a shorter sample is the start of a longer one.
 */
const TABULATED_FROM = 8 * BLOCK;
const MAX_DRAWS = 2 ** 31 - 1;
const SMALLEST_UNIFORM = 2 ** -53;

function fillFrom(random: () => unknown, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) {
    const u = random();
    if (typeof u !== 'number' || !(u >= 0 && u < 1)) {
      throw new ParetianError(
        'invalid-option',
        `random must return numbers in [0, 1), as Math.random does, but returned ${show(u)}.`,
      );
    }
    out[i] = Math.max(u, SMALLEST_UNIFORM);
  }
}

/** A function that fills an array with uniform numbers strictly inside (0, 1). */
function uniformSource(options: SamplingOptions): (out: Float64Array) => void {
  const { seed, random } = options;
  if (random !== undefined) {
    if (typeof random !== 'function') throw invalidOption('random', 'a function', random);
    if (seed !== undefined) throw invalidOption('seed', 'left out when random is given', seed);
    return (out) => {
      fillFrom(random, out);
    };
  }
  if (seed !== undefined && !Number.isSafeInteger(seed)) {
    throw invalidOption('seed', 'an integer', seed);
  }
  const generator = createRandom(seed ?? Math.floor(Math.random() * 2 ** 53));
  return (out) => {
    generator.fillUniform(out);
  };
}

export function sample(law: Resolved, n: number, options: SamplingOptions = {}): Float64Array {
  checkInteger('the number of draws', n, 0);
  if (n > MAX_DRAWS) {
    throw new ParetianError(
      'limit-exceeded',
      `One call makes at most ${MAX_DRAWS} draws, not ${n}. Draw in batches with different seeds.`,
    );
  }
  checkKeys('the options of sample', options, ['seed', 'random']);
  const fill = uniformSource(options);
  let transform = createTransform(law);
  const draws = new Float64Array(n);
  let uniforms = new Float64Array(2 * Math.min(n, BLOCK));
  for (let start = 0; start < n; start += BLOCK) {
    const block = draws.subarray(start, start + BLOCK);
    if (block.length < BLOCK) uniforms = uniforms.subarray(0, 2 * block.length);
    if (start === TABULATED_FROM) transform = createTabulatedTransform(law);
    fill(uniforms);
    transform(uniforms, block);
  }
  return draws;
}
