import { afterBare, afterKey, afterSpaces, afterString, COLON, FAILED, QUOTE } from './tokens.js';

const LINE_FEED = 10;
const RETURN = 13;
const COMMA = 44;
const OPENING = 123;
const CLOSING = 125;
/** Bytes are read four at a time, and so a little past the last. */
const PADDING = 8;

/**
 * Finds the lines and values of a passage of JSON Lines in its UTF-8 bytes. A line is regular if it
 * is valid JSON with just the given keys in their order, and nothing nested or escaped.
 */
export class RecordGrid {
  bytes = new Uint8Array(0);
  lineCount = 0;
  /** 1 for each line that is regular. */
  regular = new Uint8Array(0);
  /** The bounds of the value that `locate` was last asked for, without its quotes. */
  start = 0;
  end = 0;
  isString = false;
  private words = new DataView(this.bytes.buffer);
  private lineStarts = new Int32Array(0);
  /** For each line, its place in `bounds`, which has the start and end of each of its values. */
  private firstBounds = new Int32Array(0);
  private bounds = new Int32Array(0);
  /** The passage, if its characters stand where its bytes do. */
  private ascii: string | undefined;
  /** All keys with their quotes, one after another, and where each starts. */
  private readonly keys: DataView;
  private readonly keyStarts: Int32Array;
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(keys: readonly string[]) {
    const quoted = keys.map((key) => JSON.stringify(key));
    this.keys = new DataView(this.encoder.encode(quoted.join('').concat('   ')).buffer);
    let length = 0;
    const ends = quoted.map((key) => (length += this.encoder.encode(key).length));
    this.keyStarts = Int32Array.from([0, ...ends]);
  }

  /** Returns false if a line ends in a bare CR, or if the text cannot be written as UTF-8. */
  load(passage: string): boolean {
    if (!passage.endsWith('\n')) return false;
    if (this.regular.length <= passage.length) this.reserve(2 * passage.length);
    const { written } = this.encoder.encodeInto(passage, this.bytes);
    this.ascii = written === passage.length ? passage : undefined;
    if (this.ascii === undefined && /\p{Cs}/u.test(passage)) return false;
    return this.split(written);
  }

  /** Sets `start`, `end` and `isString` for a value of a regular line. */
  locate(line: number, index: number): void {
    const at = this.firstBounds[line] + 2 * index;
    const start = this.bounds[at];
    this.isString = this.bytes[start] === QUOTE;
    const quotes = this.isString ? 1 : 0;
    this.start = start + quotes;
    this.end = this.bounds[at + 1] - quotes;
  }

  textBetween(start: number, end: number): string {
    return this.ascii?.slice(start, end) ?? this.decoder.decode(this.bytes.subarray(start, end));
  }

  /** The lines from `first` up to `end`, with what ends them. */
  textOfLines(first: number, end: number): string {
    return this.textBetween(this.lineStarts[first], this.lineStarts[end]);
  }

  private reserve(characters: number): void {
    this.bytes = new Uint8Array(3 * characters + PADDING);
    this.words = new DataView(this.bytes.buffer);
    this.regular = new Uint8Array(characters);
    this.lineStarts = new Int32Array(characters);
    this.firstBounds = new Int32Array(characters);
    // A value and its key take more than two characters.
    this.bounds = new Int32Array(characters);
  }

  private split(length: number): boolean {
    const { bytes, regular, lineStarts, firstBounds } = this;
    const boundsInLine = 2 * (this.keyStarts.length - 1);
    let lines = 0;
    for (let start = 0, filled = 0; start < length; lineStarts[++lines] = start) {
      let end = this.endOfRecord(start, filled);
      firstBounds[lines] = filled;
      regular[lines] = end === FAILED ? 0 : 1;
      if (end !== FAILED) filled += boundsInLine;
      else {
        for (end = start; bytes[end] !== LINE_FEED; end++) {
          if (bytes[end] === RETURN && bytes[end + 1] !== LINE_FEED) return false;
        }
      }
      start = end + 1;
    }
    this.lineCount = lines;
    return true;
  }

  /** The position of the line feed after a regular line. No step here passes a line feed. */
  private endOfRecord(at: number, filled: number): number {
    const { bytes, words, bounds, keys, keyStarts } = this;
    for (let index = 1; index < keyStarts.length; index++) {
      at = afterSpaces(bytes, at);
      if (bytes[at] !== (index === 1 ? OPENING : COMMA)) return FAILED;
      at = afterKey(
        words,
        afterSpaces(bytes, at + 1),
        keys,
        keyStarts[index - 1],
        keyStarts[index],
      );
      if (at === FAILED) return FAILED;
      at = afterSpaces(bytes, at);
      if (bytes[at] !== COLON) return FAILED;
      bounds[filled++] = at = afterSpaces(bytes, at + 1);
      at = bytes[at] === QUOTE ? afterString(bytes, words, at + 1) : afterBare(bytes, words, at);
      if (at === FAILED) return FAILED;
      bounds[filled++] = at;
    }
    at = afterSpaces(bytes, at);
    if (bytes[at] !== CLOSING) return FAILED;
    at = afterSpaces(bytes, at + 1);
    if (bytes[at] === RETURN) at++;
    return bytes[at] === LINE_FEED ? at : FAILED;
  }
}
