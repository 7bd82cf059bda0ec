import { checkCount, outOfRange } from './arguments.js';
import { normalQuantile } from './special/normal.js';

/** A seeded stream of random numbers, made by {@link createRandom}. Not for cryptography. */
export interface Random {
  /** A uniform number strictly inside (0, 1): a multiple of 2⁻⁵³, so 1 − u is exact too. */
  uniform(): number;
  /** Fills `out` with the numbers that repeated calls of `uniform()` would give, but faster. */
  fillUniform(out: Float64Array): void;
  /** An integer from 0 to `bound` − 1, each exactly as likely as the others. */
  integer(bound: number): number;
  /** A standard normal number, by inversion of one uniform number. */
  normal(): number;
  /** An exponential number with mean 1, by inversion of one uniform number. */
  exponential(): number;
  /** Puts the array in a uniformly random order, in place (Fisher-Yates). */
  shuffle(array: { length: number; [index: number]: unknown }): void;
}

const TWO_TO_32 = 4294967296;

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function scramble(word: number): number {
  return Math.imul(rotateLeft(Math.imul(word, 5), 7), 9);
}

/** Joins the top 27 and 26 bits of two words. Zero, drawn once in 2⁵³, becomes its neighbour. */
function toUniform(high: number, low: number): number {
  const top = high >>> 5;
  const bottom = low >>> 6;
  // Literals, as a bundler turns a module's constants into variables that each draw must load.
  return top * 2 ** -27 + ((top | bottom) === 0 ? 1 : bottom) * 2 ** -53;
}

/** MurmurHash3's finaliser: a bijection in which every bit affects every other. */
function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Every step can be undone, so no two pairs of seed and stream share a state. */
function initialState(seed: number, stream: number): Int32Array {
  const state = Int32Array.of(
    seed,
    Math.floor(seed / TWO_TO_32),
    stream,
    Math.floor(stream / TWO_TO_32),
  );
  for (let step = 1; step <= 16; step++) {
    const offset = Math.imul(step, 0x9e3779b9);
    state[step & 3] = avalanche((state[step & 3] + state[(step - 1) & 3] + offset) | 0);
  }
  return state;
}

/** Not a method: code compiled for a class is thrown away once its last instance is collected. */
function fillFromState(state: Int32Array, out: Float64Array): void {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let i = 0; i < out.length; i++) {
    // Two steps of nextWord(), through the state (a1, b1, c1, d1).
    const a1 = a ^ d ^ b;
    const b1 = b ^ c ^ a;
    const c1 = c ^ a ^ (b << 9);
    const d1 = rotateLeft(d ^ b, 11);
    out[i] = toUniform(scramble(b), scramble(b1));
    a = a1 ^ d1 ^ b1;
    b = b1 ^ c1 ^ a1;
    c = c1 ^ a1 ^ (b1 << 9);
    d = rotateLeft(d1 ^ b1, 11);
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

class Xoshiro128 implements Random {
  // A typed array keeps the words unboxed on engines whose small integers have 31 bits.
  private readonly state: Int32Array;

  constructor(state: Int32Array) {
    this.state = state;
  }

  uniform(): number {
    return toUniform(this.nextWord(), this.nextWord());
  }

  fillUniform(out: Float64Array): void {
    fillFromState(this.state, out);
  }

  integer(bound: number): number {
    checkCount('bound', bound);
    if (bound > TWO_TO_32) return this.wideInteger(bound);
    // Rejection from the next power of two needs no division and under two words on average.
    const mask = bound === 1 ? 0 : -1 >>> Math.clz32(bound - 1);
    while (true) {
      const candidate = (this.nextWord() & mask) >>> 0;
      if (candidate < bound) return candidate;
    }
  }

  normal(): number {
    return normalQuantile(this.uniform());
  }

  exponential(): number {
    return -Math.log(this.uniform());
  }

  shuffle(array: { length: number; [index: number]: unknown }): void {
    for (let i = array.length - 1; i > 0; i--) {
      const j = this.integer(i + 1);
      const held = array[i];
      array[i] = array[j];
      array[j] = held;
    }
  }

  private wideInteger(bound: number): number {
    const highBound = Math.ceil(bound / TWO_TO_32);
    while (true) {
      const candidate = this.integer(highBound) * TWO_TO_32 + (this.nextWord() >>> 0);
      if (candidate < bound) return candidate;
    }
  }

  private nextWord(): number {
    const { state } = this;
    const a = state[0];
    const b = state[1];
    const c = state[2];
    const d = state[3];
    state[0] = a ^ d ^ b;
    state[1] = b ^ c ^ a;
    state[2] = c ^ a ^ (b << 9);
    state[3] = rotateLeft(d ^ b, 11);
    return scramble(b);
  }
}

/**
 * A generator (xoshiro128** of Blackman and Vigna, period 2¹²⁸ − 1) for any safe integers `seed`
 * and `stream`. Both are hashed, so neighbouring seeds or streams give unrelated sequences.
 *
 * @example
 * ```ts
 * import { createRandom } from '@paretian/numerics';
 *
 * const random = createRandom(7);
 * random.uniform(); // 0.7399…
 * createRandom(7, 1).uniform(); // 0.2719…, from another stream
 * ```
 */
export function createRandom(seed: number, stream = 0): Random {
  if (!Number.isSafeInteger(seed)) throw outOfRange('seed', 'a safe integer', seed);
  if (!Number.isSafeInteger(stream)) throw outOfRange('stream', 'a safe integer', stream);
  return new Xoshiro128(initialState(seed, stream));
}
