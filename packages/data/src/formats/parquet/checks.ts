/**
 * Returns a count that the file states, if it is a whole number from 0 to `most`. The Parquet library
 * trusts every count, so one wrong byte could make it fill the memory or never end.
 */
export function checkCount(count: unknown, most: number): number {
  const value = typeof count === 'bigint' ? Number(count) : count;
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most)
    return value;
  throw new Error('its counts and sizes do not agree');
}
