import type { StudyChunkResult } from '../executor.js';
import { isRecord, shown, type Fields } from '../plan/fields.js';
import { FailureTally } from './failures.js';

export const gaps = (length: number) => new Float64Array(length).fill(NaN);

/** Writes down one quantity of one estimator over a chunk, trusting nothing about a result. */
export class Recorder {
  private readonly quantity: string;
  private readonly from: number;
  private readonly values: Float64Array;
  private readonly failures = new FailureTally();
  private ends?: { lower: Float64Array; upper: Float64Array };

  constructor(quantity: string, from: number, to: number) {
    this.quantity = quantity;
    this.from = from;
    this.values = gaps(to - from);
  }

  /** Records a result, or why it holds no answer. */
  read(replication: number, result: unknown): void {
    const { quantity } = this;
    if (!isRecord(result) || !isRecord(result.estimates)) {
      this.fail(replication, 'bad-result', `The result is ${shown(result)} with no estimates.`);
      return;
    }
    const cut = quantity === 'k' && result.k !== undefined ? { value: result.k } : undefined;
    const estimate = result.estimates[quantity] ?? cut;
    if (estimate === undefined) {
      this.fail(replication, 'left-out', whyLeftOut(quantity, result));
      return;
    }
    const fault = this.write(replication - this.from, estimate);
    if (fault) this.fail(replication, 'bad-result', `The estimate of ${quantity} ${fault}.`);
  }

  fail(replication: number, code: string, message: string): void {
    this.failures.add({ code, message, replication, count: 1 });
  }

  column(): StudyChunkResult['columns'][number] {
    return { values: this.values, ...this.ends, failures: this.failures.list() };
  }

  private write(i: number, estimate: unknown): string | undefined {
    if (!isRecord(estimate)) return `is ${shown(estimate)}, not { value }`;
    const { value, interval } = estimate;
    if (typeof value !== 'number' || !Number.isFinite(value)) return `is ${shown(value)}`;
    if (this.quantity === 'pValue' && (value < 0 || value > 1))
      return `is ${value}, outside [0, 1]`;
    if (interval !== undefined) {
      const { lower, upper }: Fields = isRecord(interval) ? interval : {};
      if (typeof lower !== 'number' || typeof upper !== 'number' || !(lower <= upper)) {
        return `has an interval from ${shown(lower)} to ${shown(upper)}`;
      }
      this.ends ??= { lower: gaps(this.values.length), upper: gaps(this.values.length) };
      this.ends.lower[i] = lower + 0;
      this.ends.upper[i] = upper + 0;
    }
    // Adding 0 turns -0, which a checkpoint in JSON cannot hold, into 0.
    this.values[i] = value + 0;
    return undefined;
  }
}

function whyLeftOut(quantity: string, { warnings }: Fields): string {
  const messages = (Array.isArray(warnings) ? (warnings as unknown[]) : [])
    .map((warning) => (isRecord(warning) ? warning.message : undefined))
    .filter((message) => typeof message === 'string');
  return messages.find((message) => message.includes(quantity)) ?? `The result has no ${quantity}.`;
}
