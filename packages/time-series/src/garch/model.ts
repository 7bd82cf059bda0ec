/** The four factors of a seasonal ARMA mean, named as their coefficients are in a result. */
export const FACTOR_NAMES = ['ar', 'ma', 'sar', 'sma'] as const;

export type FactorName = (typeof FACTOR_NAMES)[number];

/** One lag polynomial: 1 − Σ cᵢ B^(i step) if it is autoregressive, else 1 + Σ cᵢ B^(i step). */
export interface Factor {
  readonly name: FactorName;
  readonly step: number;
  readonly coefficients: readonly number[];
}

export const VARIANCE_MODELS = ['garch', 'gjr', 'aparch'] as const;

export type VarianceModel = (typeof VARIANCE_MODELS)[number];

/** How the mean and σ^δ = ω + α(|e| − γe)^δ + βσ^δ go from one step to the next. */
export interface Dynamics {
  readonly mu: number;
  readonly omega: number;
  readonly alpha: number;
  readonly beta: number;
  readonly gamma: number;
  readonly delta: number;
  readonly factors: readonly Factor[];
}

export interface Model extends Dynamics {
  /** `Infinity` for normal innovations. */
  readonly degreesOfFreedom: number;
  /** 1 for symmetric innovations. */
  readonly xi: number;
}

const NEGLIGIBLE_SIDE = 1e-3;

/** Whether shocks of one sign have next to no weight. The curvature in gamma then misleads. */
export function isOneSided({ gamma, delta }: Pick<Dynamics, 'gamma' | 'delta'>): boolean {
  return ((1 - Math.abs(gamma)) / (1 + Math.abs(gamma))) ** delta < NEGLIGIBLE_SIDE;
}

export function isAutoregressive(name: FactorName): boolean {
  return name === 'ar' || name === 'sar';
}

export function stepOf(name: FactorName, period: number | undefined): number {
  return name === 'sar' || name === 'sma' ? (period ?? NaN) : 1;
}
