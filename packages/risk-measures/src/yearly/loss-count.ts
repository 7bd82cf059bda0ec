import { kaplanMeier, type Observations } from '@paretian/core';

/**
 * How many losses reached the least truncation point, seen or not. A recorded loss stands for one
 * over the probability of reaching its own truncation point (Woodroofe 1985).
 */
export function lossCount(data: Observations): number {
  const { truncatedAt, counts, n } = data;
  if (!truncatedAt) return n;
  const curve = kaplanMeier(data);
  const reaching = (level: number) =>
    curve.sf(level - Math.max(Number.MIN_VALUE, Number.EPSILON * Math.abs(level)));
  return truncatedAt.reduce((sum, level, row) => {
    const count = counts?.[row] ?? 1;
    return count > 0 ? sum + count / reaching(level) : sum;
  }, 0);
}
