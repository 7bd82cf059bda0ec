import { ParetianError } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import { noInterval } from '../fitted-loss.js';
import type { Spread } from './spread.js';

type Vector = readonly number[];

/** In standard errors: small against the curvature, large against the error of an integral. */
const STEP = 0.01;
const HALVINGS = 12;

/**
 * The range of a figure over the normal ellipsoid of the parameters, from its values at the ends of
 * the steepest direction and of each axis. Unlike the delta method, that follows its skew and poles.
 *
 * @param axes Uncorrelated steps of one standard error.
 * @param lawAt The law at a step from the estimates; `undefined` outside the parameters' range.
 */
export function ellipsoidSpread<Law>(
  axes: readonly Vector[],
  lawAt: (step: Vector) => Law | undefined,
  confidence: number,
): Spread<Law> {
  const radius = normalQuantile((1 + confidence) / 2);
  const along = (axis: Vector, size: number) => lawAt(axis.map((x) => size * x));

  /** The law that far along, or the last one before the parameters leave their range. */
  function furthest(axis: Vector, size: number): Law | undefined {
    let law = along(axis, size);
    if (law) return law;
    let [inside, outside] = [0, size];
    for (let i = 0; i < HALVINGS; i++) {
      const middle = (inside + outside) / 2;
      const found = along(axis, middle);
      if (found) [law, inside] = [found, middle];
      else outside = middle;
    }
    return law;
  }

  return (read, value) => {
    const readOr = (law: Law | undefined) => (law ? read(law) : value);
    const slopeOf = (axis: Vector) => {
      const ahead = along(axis, STEP);
      return (ahead ? read(ahead) - value : value - readOr(along(axis, -STEP))) / STEP;
    };
    try {
      const slopes = axes.map(slopeOf);
      const standardError = Math.hypot(...slopes);
      const isSmooth = standardError > 0 && standardError < Infinity;
      const steepest = (i: number) =>
        axes.reduce((sum, axis, j) => sum + (axis[i] * slopes[j]) / standardError, 0);
      const directions =
        isSmooth && axes.length > 1 ? [...axes, axes[0].map((_, i) => steepest(i))] : axes;
      const ends = directions.flatMap((axis) =>
        [-radius, radius].map((size) => readOr(furthest(axis, size))),
      );
      const [lower, upper] = [Math.min(value, ...ends), Math.max(value, ...ends)];
      if (Number.isNaN(lower)) return noInterval('the measure is undefined under a likely law.');
      return { lower, upper, method: 'ellipsoid', ...(isSmooth && { standardError }) };
    } catch (error) {
      if (!(error instanceof ParetianError && error.code === 'undefined-estimate')) throw error;
      return noInterval(`the measure is undefined under a likely law. ${error.message}`);
    }
  };
}
