import type { StudyExecutor } from '../executor.js';

/** Milliseconds of work between two turns of the event loop. */
const SLICE = 50;

/** Every host has it, but the language's own types do not. */
declare function setTimeout(callback: () => void, delay: number): unknown;

/** Does the work on this thread, in pieces short enough for a cancel to get through. */
export const executeHere: StudyExecutor = async ({ chunks, runChunk }, deliver, control) => {
  let sliceStart = Date.now();
  let step = 1;
  for (const chunk of chunks) {
    // Another law or size may be far slower.
    if (chunk.from === 0) step = 1;
    for (let from = chunk.from; from < chunk.to;) {
      const to = Math.min(from + step, chunk.to);
      const start = Date.now();
      const result = runChunk({ ...chunk, from, to }, control);
      const now = Date.now();
      deliver(result);
      if (now - start > SLICE) step = Math.ceil(step / 2);
      else if (now - start < SLICE / 4 && to - from === step) step *= 2;
      from = to;
      if (Math.abs(now - sliceStart) < SLICE) continue;
      await new Promise<void>((resolve) => setTimeout(resolve, 0));
      sliceStart = Date.now();
    }
  }
};
