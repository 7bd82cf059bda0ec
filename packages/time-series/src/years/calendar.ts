export const DAY = 86_400_000;

/** Months since January 1970, in UTC. */
export function monthOf(time: number): number {
  const date = new Date(time);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

export const startOfMonth = (month: number) => Date.UTC(1970, month);

/** The years between two times. Each calendar year counts as 1, whether or not it is a leap year. */
export function yearsBetween(from: number, to: number): number {
  function yearAt(time: number) {
    const year = Math.floor(monthOf(time) / 12);
    const [start, end] = [startOfMonth(12 * year), startOfMonth(12 * year + 12)];
    return year + (time - start) / (end - start);
  }
  return yearAt(to) - yearAt(from);
}
