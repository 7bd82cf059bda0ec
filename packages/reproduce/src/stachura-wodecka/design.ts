/** The five estimators of the scale. The last two are Berred's with n estimated from the records. */
export const ESTIMATORS = ['Hill', 'Pickands', 'Berred', 'psi', 'l'] as const;
export const [PSI, LOG] = [3, 4];

export const ALPHAS = [1.8, 1.82, 1.84, 1.86, 1.88, 1.9, 1.92, 1.94, 1.96, 1.98, 1.99];
export const SCALES = [0.01, 0.1, 1, 10, 100];
export const SIZES = [50, 80, 110];
export const PAPER_REPLICATIONS = 10_000;

/** The paper's Table 2: for each n, the k of each estimator. */
export const PRINTED_K: Readonly<Record<number, readonly number[]>> = {
  50: [5, 10, 8, 10, 10],
  80: [6, 13, 10, 13, 13],
  110: [7, 15, 12, 14, 14],
};

/** A sample size and an index, which the paper runs at each of SCALES. */
export interface Setting {
  readonly n: number;
  readonly alpha: number;
}

export const SETTINGS: readonly Setting[] = /* @__PURE__ */ SIZES.flatMap((n) =>
  ALPHAS.map((alpha) => ({ n, alpha })),
);

/** The position in SETTINGS. */
export function settingIndex(n: number, alpha: number): number {
  return SIZES.indexOf(n) * ALPHAS.length + ALPHAS.indexOf(alpha);
}

/** The setting of Tables 1, 3 and 4. */
export const EXAMPLE = /* @__PURE__ */ settingIndex(50, 1.9);

export function deepestK(n: number): number {
  return Math.floor(n / 4) - 1;
}
