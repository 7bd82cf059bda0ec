/** One promise of the contract, as a test for any runner. */
export interface ConformanceCheck {
  /** The name of the estimator or the family, and the promise, as a test's title. */
  readonly name: string;
  /** Throws if the promise is broken, with the sample's seed and size and both values. */
  readonly run: () => void;
}
