/** The first and last k of a logarithmic axis. */
export type Range = readonly [number, number];

const LONG_STEP = 1.25;

const within = (k: number, [first, last]: Range) => Math.min(last, Math.max(first, k));

/** How far along the axis a k stands, from 0 to 1. */
export function shareAt(k: number, range: Range): number {
  return Math.log(within(k, range) / range[0]) / Math.log(range[1] / range[0]);
}

export function kAt(share: number, range: Range): number {
  return within(Math.round(range[0] * (range[1] / range[0]) ** share), range);
}

/** Where a key moves k, as on any slider; nowhere for a key that is not a slider's. */
export function kAfterKey(
  k: number,
  key: string,
  isShifted: boolean,
  range: Range,
): number | undefined {
  const [up, down] = [Math.ceil(k * LONG_STEP), Math.floor(k / LONG_STEP)];
  const [more, fewer] = isShifted ? [up, down] : [k + 1, k - 1];
  const moves: Partial<Record<string, number>> = {
    ArrowRight: more,
    ArrowUp: more,
    ArrowLeft: fewer,
    ArrowDown: fewer,
    PageUp: up,
    PageDown: down,
    Home: range[0],
    End: range[1],
  };
  const next = moves[key];
  return next && within(next, range);
}
