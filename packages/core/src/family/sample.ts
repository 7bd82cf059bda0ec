import { ParetianError } from '../errors.js';
import type { SamplingOptions } from '../law.js';
import { checkOptions } from '../options/resolve.js';
import { describeValue } from '../text.js';

const ARGUMENTS = {
  n: { type: 'integer', help: '', min: 0, max: 2 ** 31 - 1 },
  seed: { type: 'integer', help: '' },
} as const;

/** Doty-Humphrey's sfc32, two words to a draw. This package cannot import the one in numerics. */
function seededUniform(seed: number): () => number {
  let [a, b, c, counter] = [0, seed | 0, Math.floor(seed / 2 ** 32) | 0, 1];
  function word(): number {
    const sum = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + sum) | 0;
    return sum >>> 0;
  }
  // Neighbouring seeds need some rounds to drift apart.
  for (let round = 0; round < 20; round++) word();
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}

/**
 * Draws as the quantiles of uniform numbers: the `sample` of any law that has a quantile function.
 *
 * @example
 * ```ts
 * import { sampleByInversion } from '@paretian/core';
 *
 * sampleByInversion((p) => -Math.log1p(-p), 100, { seed: 1 }).length; // 100
 * ```
 */
export function sampleByInversion(
  quantile: (p: number) => number,
  n: number,
  { random, ...rest }: SamplingOptions = {},
): Float64Array {
  checkOptions('sample', ARGUMENTS, { ...rest, n: (n as number | undefined) ?? null });
  if (random !== undefined && (typeof random !== 'function' || rest.seed !== undefined)) {
    throw new ParetianError('invalid-option', 'Give sample either a seed or a function random.');
  }
  const uniform = random ?? seededUniform(rest.seed ?? Math.floor(Math.random() * 2 ** 53));
  return new Float64Array(n).map(() => {
    const u: unknown = uniform();
    // A source may return 0, whose quantile is infinite.
    if (typeof u === 'number' && u >= 0 && u < 1) return quantile(Math.max(u, 2 ** -53));
    const message = `random must return numbers in [0, 1), but returned ${describeValue(u)}.`;
    throw new ParetianError('invalid-option', message);
  });
}
