import { createSample, type Estimate } from '@paretian/core';
import { logGamma } from '@paretian/numerics';
import { varianceOf } from '../influence.js';
import { harmlessTies, regionOf, type Precision, type RankedPair } from './pair.js';
import { tiedEta } from './tied-eta.js';

export interface EtaFit {
  readonly estimate: Estimate;
  readonly k: number;
  /** The depth of the threshold. */
  readonly cut: number;
  readonly isTied: boolean;
  /** The interval at any number of standard errors. */
  readonly limitsAt: (critical: number) => { lower: number; upper: number };
}

/** Hill's estimate on the k rows of least joint depth, or nothing if ties hide it. */
export function etaAt(pair: RankedPair, asked: number, precision: Precision): EtaFit | undefined {
  const { confidence, isSerial, critical } = precision;
  const { first, second, joint } = pair;
  const least = createSample(joint)
    .tail({ tail: 'lower' })
    .largest(asked + 1);
  const edge = -least[asked];
  const inside = least.indexOf(-edge);
  if (inside === 0) return undefined;
  const harmless = Math.floor(2 * harmlessTies(asked));
  const isEdgeTied = joint.filter((depth) => depth === edge).length > harmless;
  const isTied = isEdgeTied || least.some((depth, i) => depth === least[i + harmless]);
  // The rows of a large tie are no excesses, and the others began where its ranks end.
  const [k, cut] = isEdgeTied ? [inside, startOfTie(pair, edge)] : [asked, edge];
  const { logExcess, eta: bounded, slopes } = regionOf(pair, cut);
  const ofTies = isTied ? tiedEta(pair, cut) : undefined;
  if (isTied && !ofTies) return undefined;
  const eta = ofTies?.eta ?? logExcess / k;

  // The terms of the margins are those of Draisma, Drees, Ferreira and de Haan (2004).
  const power = 1 / bounded - 1;
  function ofMargin(depth: number): number {
    if (depth >= cut) return 0;
    const log = Math.log(cut / depth);
    return (power > 0 ? -Math.expm1(-power * log) / power : log) - eta;
  }
  const influence = new Float64Array(joint.length);
  for (let t = 0; t < joint.length; t++) {
    const own = joint[t] < cut ? Math.log(cut / joint[t]) - eta : 0;
    influence[t] = (own - slopes[0] * ofMargin(first[t]) - slopes[1] * ofMargin(second[t])) / k;
  }
  const ofRows = varianceOf(influence, false);
  const inflation = ofRows > 0 ? Math.max(1, varianceOf(influence, isSerial) / ofRows) : 1;
  const variance = (ofTies?.variance ?? ofRows) * inflation;
  const standardError = Math.sqrt(variance);

  // Ranks cannot be as extreme as the values that they stand for: equal series give this, not 1.
  const ofEqualSeries = Math.log(k + 1) - logGamma(k + 1) / k;
  const limitsAt = (errors: number) => ({
    lower: eta * Math.exp((-errors * standardError) / eta),
    upper: (eta / ofEqualSeries) * Math.exp((errors * standardError) / eta),
  });
  const method = isSerial ? 'block-rank-normal' : 'rank-normal';
  const interval = { ...limitsAt(critical), confidence, method };
  return { estimate: { value: eta, standardError, interval }, k, cut, isTied, limitsAt };
}

/** The depth between a tie and the more extreme values, in the series where the tie is larger. */
function startOfTie({ first, second, joint }: RankedPair, edge: number): number {
  const sizes = [first, second].map((depths) => depths.filter((depth) => depth === edge).length);
  const last = joint.reduce((most, depth) => (depth < edge ? Math.max(most, depth) : most), 0);
  return Math.max(edge - Math.max(...sizes) / 2, last + 0.5);
}
