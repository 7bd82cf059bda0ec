import type { StudyChunk } from '../executor.js';

/** The work that a thread takes at once, and so about the most that an interruption wastes. */
const PIECE_MILLISECONDS = 500;
const FASTEST_GROWTH = 8;

/** Names the law and size of a chunk. */
export const cellOf = ({ law, size }: StudyChunk) => `${law} ${size}`;

/**
 * Hands out the work in order, in pieces that fit the speed of the estimators. The pieces shrink
 * towards the end, so that the threads finish together.
 */
export function createQueue(chunks: readonly StudyChunk[], threads: number) {
  const waiting = chunks.toReversed();
  const steps = new Map<string, number>();
  let left = chunks.reduce((sum, { from, to }) => sum + to - from, 0);
  return {
    take(): StudyChunk | undefined {
      const chunk = waiting.pop();
      if (!chunk) return undefined;
      const step = Math.min(steps.get(cellOf(chunk)) ?? 1, Math.ceil(left / (2 * threads)));
      const to = Math.min(chunk.to, chunk.from + step);
      if (to < chunk.to) waiting.push({ ...chunk, from: to });
      left -= to - chunk.from;
      return { ...chunk, to };
    },
    record(piece: StudyChunk, milliseconds: number): void {
      const count = piece.to - piece.from;
      const fitting = Math.ceil((count * PIECE_MILLISECONDS) / Math.max(milliseconds, 1));
      const ceiling = Math.max(count * FASTEST_GROWTH, steps.get(cellOf(piece)) ?? 1);
      steps.set(cellOf(piece), Math.min(fitting, ceiling));
    },
  };
}

/** Joins neighbours up to `longest` samples, since a thread is idle while it waits for a piece. */
export function joined(chunks: readonly StudyChunk[], longest: number): StudyChunk[] {
  const runs: StudyChunk[] = [];
  for (const chunk of chunks) {
    const last = runs.at(-1);
    const follows = last?.to === chunk.from && cellOf(last) === cellOf(chunk);
    if (follows && chunk.to - last.from <= longest)
      runs[runs.length - 1] = { ...last, to: chunk.to };
    else runs.push(chunk);
  }
  return runs;
}

/** The pieces of each law and size in order, without any that overlaps an earlier one. */
export function disjointByCell<Piece extends StudyChunk>(pieces: readonly Piece[]) {
  const cells = new Map<string, Piece[]>();
  for (const piece of pieces.toSorted((a, b) => a.from - b.from)) {
    const kept = cells.get(cellOf(piece)) ?? [];
    if (piece.from >= (kept.at(-1)?.to ?? 0)) kept.push(piece);
    cells.set(cellOf(piece), kept);
  }
  return cells;
}

/** What is left of a chunk after the disjoint, ordered pieces of its law and size. */
export function remainderOf(chunk: StudyChunk, done: readonly StudyChunk[] = []): StudyChunk[] {
  const left: StudyChunk[] = [];
  let { from } = chunk;
  for (const piece of done) {
    if (piece.from >= chunk.to) break;
    if (piece.from > from) left.push({ ...chunk, from, to: piece.from });
    from = Math.max(from, piece.to);
  }
  return from < chunk.to ? [...left, { ...chunk, from }] : left;
}
