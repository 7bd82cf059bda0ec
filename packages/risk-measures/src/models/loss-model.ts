import type { Control } from '@paretian/core';

/** The law of a loss, by its quantiles. Every `Law` is one. */
export interface QuantileFunction {
  /** The loss that is not exceeded with probability `p`, for 0 < p < 1. */
  quantile(p: number): number;
  /** The loss exceeded with probability `s`. With it, the far tail is read and not extrapolated. */
  isf?(s: number): number;
}

/**
 * The shortest form of your own model of the losses, for the option `model` of any risk measure.
 * It gets no interval, tail or name on the command line: {@link defineLossModel} gives those.
 *
 * @example
 * ```ts
 * import { expectedShortfall, type LossModel } from '@paretian/risk-measures';
 *
 * const exponential: LossModel = {
 *   name: 'exponential',
 *   fit(losses) {
 *     const mean = losses.reduce((sum, loss) => sum + loss) / losses.length;
 *     return { quantile: (p) => -mean * Math.log1p(-p) };
 *   },
 * };
 * expectedShortfall.estimate([1, 2, 6], { model: exponential }).estimates.risk.value; // 16.81…
 * ```
 */
export interface LossModel {
  /** Results record it as `custom:NAME`. */
  readonly name: string;
  /** Gets its own ascending copy of the losses: the data less `center`, negated if they are returns. */
  fit(losses: Float64Array, control: Control): QuantileFunction;
}

export function isPlainModel(value: unknown): value is LossModel {
  const { name, fit } = Object(value) as Partial<LossModel>;
  return typeof name === 'string' && typeof fit === 'function';
}
