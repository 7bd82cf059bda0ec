/** An excess-of-loss layer on each claim. */
export interface Cover {
  readonly retention: number;
  readonly limit: number;
}

/** What is left of a loss after the layer, if there is one, has paid. */
export function netOf(loss: number, cover: Cover | undefined): number {
  if (!cover || loss <= cover.retention) return loss;
  return cover.limit === Infinity ? cover.retention : Math.max(cover.retention, loss - cover.limit);
}
