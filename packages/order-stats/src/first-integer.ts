/**
 * The least whole number from `low` to `high` for which a condition holds, given that it then holds
 * for all greater ones; `high` if there is none before it.
 */
export function firstInteger(low: number, high: number, holds: (value: number) => boolean): number {
  let below = low - 1;
  let above = high;
  for (;;) {
    const middle = Math.floor(below / 2 + above / 2);
    if (middle <= below || middle >= above) return above;
    if (holds(middle)) above = middle;
    else below = middle;
  }
}
