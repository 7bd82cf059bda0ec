import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chiSquareSf, createRandom, normalCdf } from '../src/index.js';

const word = (value) => BigInt.asUintN(32, value);
const rotate = (value, bits) => word((value << bits) | (value >> (32n - bits)));

/** xoshiro128** as Blackman and Vigna define it, on unbounded integers. */
function plainStep(s) {
  const result = word(rotate(word(s[1] * 5n), 7n) * 9n);
  const shifted = word(s[1] << 9n);
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= shifted;
  s[3] = rotate(s[3], 11n);
  return result;
}

function plainUniforms(seed, stream, count) {
  const state = [seed, stream].map(BigInt).flatMap((n) => [word(n), word(n >> 32n)]);
  for (let step = 1; step <= 16; step++) {
    let h = word(state[step % 4] + state[(step - 1) % 4] + BigInt(step) * 0x9e3779b9n);
    h = word((h ^ (h >> 16n)) * 0x85ebca6bn);
    h = word((h ^ (h >> 13n)) * 0xc2b2ae35n);
    state[step % 4] = h ^ (h >> 16n);
  }
  const bits = () => ((plainStep(state) >> 5n) << 26n) | (plainStep(state) >> 6n);
  return Array.from({ length: count }, () => Number(bits()) / 2 ** 53);
}

function expectEvenlySpread(cells, drawCell) {
  const counts = new Map();
  const expected = 300;
  for (let i = 0; i < cells * expected; i++) {
    const cell = drawCell(i);
    counts.set(cell, (counts.get(cell) ?? 0) + 1);
  }
  expect(counts.size).toBe(cells);
  const statistic =
    [...counts.values()].reduce((sum, n) => sum + (n - expected) ** 2, 0) / expected;
  expect(chiSquareSf(statistic, cells - 1)).toBeGreaterThan(1e-4);
}

test('single draws and fills share one sequence, that of the plain generator', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.maxSafeInteger(), (seed, stream) => {
      const random = createRandom(seed, stream);
      const first = random.uniform();
      const filled = new Float64Array(7);
      random.fillUniform(filled);
      expect([first, ...filled, random.uniform()]).toEqual(plainUniforms(seed, stream, 9));
    }),
  );
  expect(createRandom(7).uniform()).toBe(plainUniforms(7, 0, 1)[0]);
});

test.each([
  ['seeds', (i) => [createRandom(2 * i), createRandom(2 * i + 1)]],
  ['streams', (i) => [createRandom(1, 2 * i), createRandom(1, 2 * i + 1)]],
  ['a seed and its negative', (i) => [createRandom(i + 1), createRandom(-i - 1)]],
  ['seeds 2³² apart', (i) => [createRandom(i), createRandom(i + 2 ** 32)]],
  ['a swapped seed and stream', (i) => [createRandom(i + 1, 0), createRandom(0, i + 1)]],
])('the first draws of neighbours are independent: %s', (_, pair) => {
  expectEvenlySpread(64, (i) => String(pair(i).map((random) => Math.floor(8 * random.uniform()))));
});

test.each([3, 3 * 2 ** 30, 3 * 2 ** 31, 3 * 2 ** 51])('integer(%d) is unbiased', (bound) => {
  const random = createRandom(1);
  expectEvenlySpread(3, () => Math.floor(random.integer(bound) / (bound / 3)));
  expectEvenlySpread(3, () => random.integer(bound) % 3);
});

test('integer stays below its bound', () => {
  const random = createRandom(2);
  for (const bound of [1, 2, 2 ** 31, 2 ** 32, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER]) {
    const draws = Array.from({ length: 100 }, () => random.integer(bound));
    expect(draws.every((n) => Number.isInteger(n) && n >= 0 && n < bound)).toBe(true);
  }
});

test('normal and exponential draws follow their laws', () => {
  const random = createRandom(3);
  expectEvenlySpread(100, () => Math.floor(100 * normalCdf(random.normal())));
  expectEvenlySpread(100, () => Math.floor(100 * Math.exp(-random.exponential())));
});

test('shuffle gives every order equally often', () => {
  const random = createRandom(4);
  expectEvenlySpread(24, () => {
    const values = Float64Array.of(1, 2, 3, 4);
    random.shuffle(values);
    return values.join();
  });
});

test('seeds, streams and bounds must be integers', () => {
  expect(() => createRandom(0.5)).toThrow(RangeError);
  expect(() => createRandom(1, 2 ** 53)).toThrow(RangeError);
  expect(() => createRandom(1).integer(0)).toThrow(RangeError);
});
