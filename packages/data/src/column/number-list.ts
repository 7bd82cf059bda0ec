/** Small, since each of thousands of groups has its own lists. */
const FIRST_BLOCK = 16;
/** Blocks grow, since the system takes back large ones when they are freed, and not small ones. */
const LARGEST_BLOCK = 2 ** 23;

const EMPTY = /* @__PURE__ */ new Float64Array(0);

/** A list of numbers that grows without being copied. */
export class NumberList {
  length = 0;
  private readonly blocks: Float64Array[] = [];
  private block = EMPTY;
  private filled = 0;

  /** @param expected How many numbers are likely to come. If that is right, they are never copied. */
  constructor(private readonly expected = 0) {}

  push(value: number): void {
    if (this.filled === this.block.length) this.grow();
    this.block[this.filled++] = value;
    this.length++;
  }

  pushAll(values: Float64Array): void {
    for (let at = 0; at < values.length;) {
      if (this.filled === this.block.length) this.grow();
      const part = values.subarray(at, at + this.block.length - this.filled);
      this.block.set(part, this.filled);
      this.filled += part.length;
      this.length += part.length;
      at += part.length;
    }
  }

  private grow(): void {
    const usual = Math.min(LARGEST_BLOCK, Math.max(FIRST_BLOCK, 7 * this.length));
    const size = this.expected > this.length ? this.expected - this.length : usual;
    this.blocks.push((this.block = new Float64Array(size)));
    this.filled = 0;
  }

  /** Hands over the numbers, and empties the list. */
  take(): Float64Array {
    const blocks = this.blocks.splice(0);
    const all =
      this.block.length === this.length && blocks.length === 1
        ? this.block
        : joined(blocks, this.length);
    this.block = EMPTY;
    this.length = this.filled = 0;
    return all;
  }
}

function joined(blocks: readonly Float64Array[], length: number): Float64Array {
  const all = new Float64Array(length);
  let at = 0;
  for (const block of blocks) {
    all.set(block.subarray(0, length - at), at);
    at += block.length;
  }
  return all;
}
