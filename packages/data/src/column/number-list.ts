const BLOCK_SIZE = 8192;

/** A list of numbers that grows without being copied. */
export class NumberList {
  length = 0;
  private readonly blocks: Float64Array[] = [];
  private block = new Float64Array(0);

  push(value: number): void {
    const offset = this.length++ % BLOCK_SIZE;
    if (offset === 0) this.blocks.push((this.block = new Float64Array(BLOCK_SIZE)));
    this.block[offset] = value;
  }

  /** Hands over the numbers, and empties the list. */
  take(): Float64Array {
    const all = new Float64Array(this.length);
    this.blocks.splice(0).forEach((block, index) => {
      all.set(block.subarray(0, this.length - index * BLOCK_SIZE), index * BLOCK_SIZE);
    });
    this.length = 0;
    return all;
  }
}
