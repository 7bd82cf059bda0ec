/** Totals are often summed before the rows are rounded. */
const TOLERANCE = 1e-4;

/** Running sums, to recognise a total or a subtotal by its value. */
export class Sums {
  private total = 0;
  private subtotal = 0;

  add(value: number): void {
    this.total += value;
    this.subtotal += value;
  }

  addAll(values: Float64Array): void {
    let { total, subtotal } = this;
    for (let at = 0; at < values.length; at++) {
      total += values[at];
      subtotal += values[at];
    }
    this.total = total;
    this.subtotal = subtotal;
  }

  startGroup(): void {
    this.subtotal = 0;
  }

  equals(value: number): boolean {
    return [this.total, this.subtotal].some(
      (sum) => Math.abs(value - sum) < TOLERANCE * Math.abs(sum),
    );
  }
}
