import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { StudyChunk } from '../../src/executor.js';
import { createQueue, joined } from '../../src/node/pieces.js';

function piecesOf(chunks: readonly StudyChunk[], threads: number, milliseconds: number) {
  const queue = createQueue(joined(chunks, 125), threads);
  const pieces: StudyChunk[] = [];
  for (let piece = queue.take(); piece; piece = queue.take()) {
    queue.record(piece, milliseconds * (piece.to - piece.from));
    pieces.push(piece);
  }
  return pieces;
}

const samplesOf = (chunks: readonly StudyChunk[]) =>
  chunks.flatMap(({ law, size, from, to }) =>
    Array.from({ length: to - from }, (_, at) => `${law} ${size} ${from + at}`),
  );

const chunkAt = (law: number, at: number) => ({ law, size: 10, from: 5 * at, to: 5 * at + 5 });

test('the pieces hold each sample once and in order, also around finished work', () => {
  const all = [0, 1].flatMap((law) => Array.from({ length: 12 }, (_, at) => chunkAt(law, at)));
  fc.assert(
    fc.property(fc.subarray(all), fc.integer({ min: 1, max: 8 }), fc.nat(900), (left, n, time) => {
      expect(samplesOf(piecesOf(left, n, time))).toEqual(samplesOf(left));
    }),
    { seed: 1 },
  );
});

test('quick samples go in long pieces, and the last ones singly', () => {
  const chunks = Array.from({ length: 400 }, (_, at) => chunkAt(0, at));
  const lengths = piecesOf(chunks, 2, 2).map(({ from, to }) => to - from);
  expect(Math.max(...lengths)).toBe(125);
  expect(lengths.slice(-3)).toEqual([1, 1, 1]);
});
