/** A binary min-heap of weighted values that keeps Σw and Σwx. */
class WeightedHeap {
  size = 0;
  totalWeight = 0;
  weightedSum = 0;
  readonly #values: Float64Array;
  readonly #weights: Float64Array;

  constructor(capacity: number) {
    this.#values = new Float64Array(capacity);
    this.#weights = new Float64Array(capacity);
  }

  get least(): number {
    return this.#values[0];
  }

  push(value: number, weight: number): void {
    let place = this.size++;
    while (place > 0 && this.#values[(place - 1) >> 1] > value) {
      this.#move((place - 1) >> 1, place);
      place = (place - 1) >> 1;
    }
    this.#values[place] = value;
    this.#weights[place] = weight;
    this.totalWeight += weight;
    this.weightedSum += weight * value;
  }

  /** Hands the least value, negated, to the heap on the other side of the median. */
  passLeastTo(other: WeightedHeap): void {
    const values = this.#values;
    other.push(-values[0], this.#weights[0]);
    this.totalWeight -= this.#weights[0];
    this.weightedSum -= this.#weights[0] * values[0];
    const last = --this.size;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && values[child + 1] < values[child]) child++;
      if (values[child] >= values[last]) break;
      this.#move(child, place);
      place = child;
    }
    this.#move(last, place);
  }

  #move(from: number, to: number): void {
    this.#values[to] = this.#values[from];
    this.#weights[to] = this.#weights[from];
  }
}

/** The weighted distance of a growing list from its own plain median, in O(log n) a value. */
export class RunningMedian {
  readonly #above: WeightedHeap;
  readonly #belowNegated: WeightedHeap;

  constructor(capacity: number) {
    this.#above = new WeightedHeap((capacity >> 1) + 2);
    this.#belowNegated = new WeightedHeap((capacity >> 1) + 2);
  }

  get count(): number {
    return this.#above.size + this.#belowNegated.size;
  }

  add(value: number, weight: number): void {
    const above = this.#above;
    const below = this.#belowNegated;
    if (above.size === 0 || value >= above.least) above.push(value, weight);
    else below.push(-value, weight);
    if (above.size > below.size + 1) above.passLeastTo(below);
    else if (below.size > above.size) below.passLeastTo(above);
  }

  /** Σ w |x − median|. */
  weightedDistance(): number {
    const above = this.#above;
    const below = this.#belowNegated;
    const median = above.size > below.size ? above.least : (above.least - below.least) / 2;
    const imbalance = above.totalWeight - below.totalWeight;
    return Math.max(0, above.weightedSum + below.weightedSum - median * imbalance);
  }
}
