import type { Law } from '@paretian/core';
import { isfOf, wholeLaw } from '../severity/whole-law.js';

/** An excess-of-loss layer on each claim. */
export interface Cover {
  readonly retention: number;
  readonly limit: number;
}

export const netOf = (loss: number, { retention, limit }: Cover) =>
  loss <= retention ? loss : limit === Infinity ? retention : Math.max(retention, loss - limit);

/** The law of what is left of a loss after the layer has paid. */
export function netLaw(law: Law, cover: Cover): Law {
  const { retention, limit } = cover;
  const grossOf = (x: number) => (x < retention ? x : x + limit);
  const steps = law.steps?.map((x) => netOf(x, cover));
  return wholeLaw({
    sf: (x) => law.sf(grossOf(x)),
    pdf: (x) => law.pdf(grossOf(x)),
    isf: (s) => netOf(isfOf(law, s), cover),
    steps,
  });
}
