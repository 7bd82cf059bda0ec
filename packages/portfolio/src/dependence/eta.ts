import { createSample, type Estimate } from '@paretian/core';
import { logGamma } from '@paretian/numerics';
import { varianceOf } from '../influence.js';
import { harmlessTies, regionOf, type Precision, type RankedPair } from './pair.js';
import { tiedEta } from './tied-eta.js';

/** How many times the k that was asked for a tie may bring in. */
const MOST_GROWTH = 4;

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
  const harmless = Math.floor(2 * harmlessTies(asked));
  const isEdgeTied = joint.filter((depth) => depth === edge).length > harmless;
  const isTied = isEdgeTied || least.some((depth, i) => depth === least[i + harmless]);
  const cut = isEdgeTied ? cutBesideTie(pair, edge, asked) : edge;
  const { count, logExcess, eta: bounded, slopes } = regionOf(pair, cut);
  if (count === 0) return undefined;
  const k = isTied ? count : asked;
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

/** A threshold cannot split a tie. It takes the tie in, unless that reaches far into the data. */
function cutBesideTie(pair: RankedPair, edge: number, asked: number): number {
  const sizes = [pair.first, pair.second].map(
    (all) => all.filter((depth) => depth === edge).length,
  );
  const half = Math.max(...sizes) / 2;
  const isNear =
    edge + half < pair.joint.length / 2 && regionOf(pair, edge + half).count <= MOST_GROWTH * asked;
  return isNear ? edge + half : edge - half;
}
