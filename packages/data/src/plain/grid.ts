import { DELIMITERS, type Delimiter } from '../input/rows.js';
import { sift, STRIDE } from './sift.js';

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const ZERO = 48;
const DELETE = 127;

/** What the readers of single cells use of a grid, whatever the format of its lines. */
export type Cells = Pick<
  Grid,
  'bytes' | 'lineCount' | 'regular' | 'start' | 'end' | 'locate' | 'textBetween'
>;

/**
 * Finds the lines and cells of a passage in its UTF-8 bytes. A line is regular if it has the usual
 * number of cells, and no quotes but those around a whole cell and doubled ones inside them.
 */
export class Grid {
  bytes = new Uint8Array(0);
  lineCount = 0;
  /** The position of the separator before each cell, and of the one after the last. */
  separators = new Int32Array(0);
  /** For each line and the one after the last, the place of its first cell in `separators`. */
  firstCells = new Int32Array(0);
  /** 1 for each line that is regular. */
  regular = new Uint8Array(0);
  /** The bounds of the cell that `locate` was last asked for. */
  start = 0;
  end = 0;
  private words = new DataView(this.bytes.buffer);
  private masks = new Int32Array(0);
  /** The passage, if its characters stand where its bytes do. */
  private ascii: string | undefined;
  private readonly separator: number;
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(
    delimiter: Delimiter,
    readonly width: number,
  ) {
    this.separator = DELIMITERS[delimiter].charCodeAt(0);
  }

  /** Returns false if a line ends in a bare CR, or if the text cannot be written as UTF-8. */
  load(passage: string): boolean {
    if (this.bytes.length < 3 * passage.length + STRIDE) this.reserve(passage.length);
    const { written } = this.encoder.encodeInto(passage, this.bytes);
    this.ascii = written === passage.length ? passage : undefined;
    if (this.ascii === undefined && /\p{Cs}/u.test(passage)) return false;
    this.bytes.fill(ZERO, written, written + STRIDE);
    sift(this.words, written, this.separator, this.masks);
    this.lineCount = this.split(written);
    return this.lineCount >= 0;
  }

  /** Sets `start` and `end` to a cell of a regular line, without its quotes and outer spaces. */
  locate(line: number, index: number): void {
    const { bytes, separators } = this;
    const cell = this.firstCells[line] + index;
    let start = separators[cell] + 1;
    let end = separators[cell + 1];
    if (bytes[start] <= QUOTE || bytes[end - 1] <= QUOTE) {
      while (start < end && bytes[start] <= SPACE) start++;
      while (start < end && bytes[end - 1] <= SPACE) end--;
      if (start < end && bytes[start] === QUOTE) {
        start++;
        end--;
      }
    }
    this.start = start;
    this.end = end;
  }

  textBetween(start: number, end: number): string {
    return this.ascii?.slice(start, end) ?? this.decoder.decode(this.bytes.subarray(start, end));
  }

  /** The lines from `first` up to `end`, with what ends them. */
  textOfLines(first: number, end: number): string {
    const { separators, firstCells } = this;
    return this.textBetween(separators[firstCells[first]] + 1, separators[firstCells[end]] + 1);
  }

  private reserve(characters: number): void {
    const room = 2 * characters + STRIDE;
    this.bytes = new Uint8Array(3 * room);
    this.words = new DataView(this.bytes.buffer);
    this.masks = new Int32Array(Math.ceil(this.bytes.length / STRIDE));
    this.separators = new Int32Array(room);
    this.firstCells = new Int32Array(room);
    this.regular = new Uint8Array(room);
  }

  /** Returns the number of lines, or -1 at a bare CR. */
  private split(length: number): number {
    const { bytes, masks, separators, firstCells, regular, separator, width } = this;
    const isSpaced = separator === SPACE;
    let cells = 0;
    let lines = 0;
    let cellStart = 0;
    let isQuoted = false;
    let isOdd = false;
    separators[0] = -1;
    for (let base = 0; base < length; base += STRIDE) {
      for (let bits = masks[base >> 5]; bits !== 0; bits &= bits - 1) {
        const at = base + 31 - Math.clz32(bits & -bits);
        const byte = bytes[at];
        if (byte === separator) {
          // Spaces in a row are one separator, and inside quotes one space.
          if (isQuoted) isOdd ||= isSpaced && bytes[at + 1] === SPACE;
          else {
            if (!isSpaced || at > cellStart) separators[++cells] = at;
            cellStart = at + 1;
          }
        } else if (byte === LINE_FEED) {
          separators[++cells] = at;
          const fits =
            cells - firstCells[lines] === width &&
            (!isSpaced || hasFirmEnds(bytes, separators[firstCells[lines]] + 1, at));
          regular[lines] = fits && !isOdd && !isQuoted ? 1 : 0;
          firstCells[++lines] = cells;
          cellStart = at + 1;
          isQuoted = isOdd = false;
        } else if (byte === QUOTE) {
          const next = bytes[at + 1];
          const isInPlace: boolean = isQuoted
            ? next === separator || next === LINE_FEED || next === RETURN || next === QUOTE
            : at === cellStart || bytes[at - 1] === QUOTE;
          if (!isInPlace) isOdd = true;
          isQuoted = !isQuoted;
        } else if (byte === RETURN) {
          if (bytes[at + 1] !== LINE_FEED) return -1;
        } else if (byte < SPACE && (byte !== TAB || isSpaced)) isOdd = true;
      }
    }
    return lines;
  }
}

/** Whether a line starts, after any spaces, and ends in characters that are surely no kind of space. */
function hasFirmEnds(bytes: Uint8Array, start: number, lineFeed: number): boolean {
  while (bytes[start] === SPACE) start++;
  const last = bytes[lineFeed - 1] === RETURN ? bytes[lineFeed - 2] : bytes[lineFeed - 1];
  return bytes[start] < DELETE && last > SPACE && last < DELETE;
}
