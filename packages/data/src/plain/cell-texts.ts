import { tidy } from '../input/rows.js';
import { detached } from '../text.js';
import type { Cells } from './grid.js';

const SLOT_BITS = 13;
const SLOT_SIZE = 48;

/** A cell of a regular line, as the general reader gives it. */
export function cellText(grid: Cells, line: number, index: number): string {
  grid.locate(line, index);
  return tidy(grid.textBetween(grid.start, grid.end).replaceAll('""', '"'));
}

/** Gives the same string for cells that recur, so that keys are neither made nor hashed again. */
export class CellTexts {
  private readonly texts = new Array<string>(1 << SLOT_BITS).fill('');
  private readonly codes = new Int32Array(1 << SLOT_BITS).fill(-1);
  private readonly lengths = new Uint8Array(1 << SLOT_BITS);
  private readonly known = new Uint8Array(SLOT_SIZE << SLOT_BITS);

  constructor(private readonly grid: Cells) {}

  at(line: number, index: number): string {
    const slot = this.slotOf(line, index);
    return slot < 0 ? cellText(this.grid, line, index) : this.texts[slot];
  }

  /** What `codeOf` gives for a cell, asked once while the cell recurs. It must always be the same function. */
  codeAt(line: number, index: number, codeOf: (text: string) => number): number {
    const slot = this.slotOf(line, index);
    if (slot < 0) return codeOf(cellText(this.grid, line, index));
    if (this.codes[slot] < 0) this.codes[slot] = codeOf(this.texts[slot]);
    return this.codes[slot];
  }

  /** Where the cell is remembered; -1 if it is too long. */
  private slotOf(line: number, index: number): number {
    const { grid, known } = this;
    grid.locate(line, index);
    const { bytes, start } = grid;
    const length = grid.end - start;
    if (length > SLOT_SIZE) return -1;
    let hash = 0;
    for (let at = 0; at < length; at++) hash = (Math.imul(hash, 31) + bytes[start + at]) | 0;
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
    const place = slot * SLOT_SIZE;
    let same = 0;
    while (same < length && known[place + same] === bytes[start + same]) same++;
    if (same < length || this.lengths[slot] !== length) {
      for (let at = 0; at < length; at++) known[place + at] = bytes[start + at];
      this.lengths[slot] = length;
      this.texts[slot] = detached(cellText(grid, line, index));
      this.codes[slot] = -1;
    }
    return slot;
  }
}
