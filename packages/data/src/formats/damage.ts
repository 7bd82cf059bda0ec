import { messageOf, ParetianError } from '@paretian/core';
import { MAX_PACKING_RATIO, PACKING_RATIO_FROM_BYTES } from '../limits.js';
import { counted, printable } from '../text.js';

/** A parser's complaint as an error that a user can act on. */
export function damaged(what: string, cause: unknown): ParetianError {
  if (cause instanceof ParetianError) return cause;
  const detail = printable(messageOf(cause).slice(0, 160));
  return new ParetianError(
    'invalid-data',
    `${what} is damaged or cut short (${detail}). Save or download it again.`,
    { cause },
  );
}

/** Refuses what unpacks to more than `limit` bytes, or to far more than any table would. */
export function checkUnpacked(what: string, packed: number, unpacked: number, limit: number): void {
  const isInflated = unpacked > PACKING_RATIO_FROM_BYTES && unpacked > MAX_PACKING_RATIO * packed;
  if (unpacked <= limit && !isInflated) return;
  const size = isInflated ? `${MAX_PACKING_RATIO} times its size` : counted(limit, 'byte');
  throw new ParetianError(
    'limit-exceeded',
    `${what} unpacks to more than the limit of ${size}. If it does hold a table, pass that as plain CSV.`,
  );
}
