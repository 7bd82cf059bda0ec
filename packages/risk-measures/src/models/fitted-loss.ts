import { type Advice, type Warning } from '@paretian/core';
import type { EndWeight, Weight } from './weights/weight.js';

/** The ends of an interval. */
export interface Limits {
  readonly lower: number;
  readonly upper: number;
  readonly method: string;
  readonly ceiling?: number;
}

/** One figure read from a model of the losses. */
export interface Figure {
  /** Not finite where the integral diverges. */
  readonly value: number;
  /** The part of it that comes from beyond the observed losses, from 0 to 1. */
  readonly extrapolatedShare: number;
  readonly limits?: Limits;
  readonly warnings?: readonly Warning[];
}

/** A model fitted to data. Every measure is made of these four readings. */
export interface FittedLoss {
  /** The loss exceeded with probability s. */
  quantile(s: number): Figure;
  /** The probability of a loss above x. */
  exceedance(x: number): Figure;
  /** The mean of the part of a loss that lies between two amounts. */
  layer(weight: EndWeight, from: number, to: number): Figure;
  weighted(weight: Weight): Figure;
}

/** The same losses, moved up by `offset`. */
export function movedLoss(loss: FittedLoss, offset: number): FittedLoss {
  const moved = ({ value, extrapolatedShare, limits, warnings }: Figure, by: number): Figure => ({
    value: value + by,
    extrapolatedShare,
    warnings,
    limits: limits && { ...limits, lower: limits.lower + by, upper: limits.upper + by },
  });
  return {
    quantile: (s) => moved(loss.quantile(s), offset),
    exceedance: (x) => loss.exceedance(x - offset),
    layer: (weight, from, to) => loss.layer(weight, from - offset, to - offset),
    weighted: (weight) => moved(loss.weighted(weight), weight.total * offset),
  };
}

/** The share of `beyond` in `whole`. Parts count by size, since they may differ in sign. */
export function shareOf(whole: number, ...beyond: number[]): number {
  // In units of the largest part, since the sums may overflow.
  const unit = Math.max(...beyond.map(Math.abs));
  if (!(unit > 0)) return 0;
  if (unit === Infinity) return 1;
  const outside = beyond.reduce((sum, part) => sum + Math.abs(part / unit), 0);
  const inside = Math.abs(beyond.reduce((rest, part) => rest - part / unit, whole / unit));
  return 1 / (1 + inside / outside);
}

/** Says why a result has no interval. */
export function noInterval(reason: string, advice: readonly Advice[] = []): Warning {
  return { code: 'no-interval', message: `The interval is left out: ${reason}`, advice };
}
