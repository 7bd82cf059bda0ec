/** The four factors of a seasonal ARMA mean, named as their coefficients are in a result. */
export const FACTOR_NAMES = ['ar', 'ma', 'sar', 'sma'] as const;

export type FactorName = (typeof FACTOR_NAMES)[number];

/** One lag polynomial: 1 − Σ cᵢ B^(i step) if it is autoregressive, else 1 + Σ cᵢ B^(i step). */
export interface Factor {
  readonly name: FactorName;
  readonly step: number;
  readonly coefficients: readonly number[];
}

export interface Model {
  readonly mu: number;
  readonly omega: number;
  readonly alpha: number;
  readonly beta: number;
  /** `Infinity` for normal innovations. */
  readonly degreesOfFreedom: number;
  readonly factors: readonly Factor[];
}

export function isAutoregressive(name: FactorName): boolean {
  return name === 'ar' || name === 'sar';
}

export function stepOf(name: FactorName, period: number | undefined): number {
  return name === 'sar' || name === 'sma' ? (period ?? NaN) : 1;
}
