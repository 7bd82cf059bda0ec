import type { StudyFailure } from '../result.js';

const NUMBER = /[-−]?(?:\d[\d.]*(?:e[-+]?\d+)?|Infinity)/g;
const LONGEST_MESSAGE = 500;

/** Counts failures by cause. The tally does not depend on the order in which they are added. */
export class FailureTally {
  private readonly causes = new Map<string, StudyFailure>();

  add({ code, message: whole, replication, count }: StudyFailure): void {
    const message = whole.slice(0, LONGEST_MESSAGE);
    const key = code + message.replace(NUMBER, '#');
    const known = this.causes.get(key);
    if (known && known.replication < replication) known.count += count;
    else this.causes.set(key, { code, message, replication, count: count + (known?.count ?? 0) });
  }

  /** The commonest first. */
  list(): StudyFailure[] {
    return [...this.causes.values()].sort(
      (a, b) => b.count - a.count || a.replication - b.replication,
    );
  }
}
