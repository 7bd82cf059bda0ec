import fc from 'fast-check';
import { ParetianError } from '../errors.js';
import { isEstimator } from '../estimator/nested.js';
import type { Estimator } from '../estimator/types.js';
import type { AnyData } from '../inputs/types.js';
import { resolveOptions } from '../options/resolve.js';
import type { Result } from '../result.js';
import { describeValue } from '../text.js';

/** How {@link conformanceChecks} tries an estimator. */
export interface ConformanceSettings {
  /** The options to run it with. Call the kit once for each variant that matters. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** Draws the samples: any law, or your own series. By default a two-sided law of index 1.5. */
  readonly law?: { sample(n: number, options: { seed: number }): ArrayLike<number> };
  /** The size of the samples, which vary from this to twice this; 200 by default. */
  readonly n?: number;
  /** How many samples each property tries; 10 by default. */
  readonly runs?: number;
  /**
   * The error allowed, relative to the expected value or to the data's spread in the quantity's
   * unit, whichever is larger; 1e-6 by default.
   */
  readonly relativeTolerance?: number;
  /** Seeds the properties; 1 by default. */
  readonly seed?: number;
}

export type Options = Readonly<Record<string, unknown>>;

/** A result, or the refusal that took its place. */
export type Outcome = Result | ParetianError;

export interface Trial {
  /** With the options of the settings preset. */
  readonly estimator: Estimator;
  /** Its options with their defaults, for declarations that depend on them. */
  readonly options: Options;
  readonly n: number;
  readonly relativeTolerance: number;
  readonly draw: (n: number, seed: number) => number[];
  /** Lets no error through but a `ParetianError`. */
  readonly attempt: (data: AnyData, options?: Options) => Outcome;
  /** Asserts a property of every sample, with one more value drawn for it. */
  readonly forAll: <Extra>(
    extra: fc.Arbitrary<Extra>,
    property: (values: number[], extra: Extra) => void,
  ) => void;
}

const NUMBER_SETTINGS = {
  n: { type: 'integer', help: '', default: 200, min: 1 },
  runs: { type: 'integer', help: '', default: 10, min: 1 },
  relativeTolerance: { type: 'number', help: '', default: 1e-6, min: 0 },
  seed: { type: 'integer', help: '', default: 1 },
} as const;

export function createTrial(given: Estimator, settings: ConformanceSettings): Trial {
  if (!isEstimator(given)) {
    const message = `The conformance kit needs an estimator, not ${describeValue(given)}.`;
    throw new ParetianError('invalid-option', message);
  }
  const { options = {}, law = { sample: heavyTailedSample }, ...numbers } = settings;
  const { n, runs, relativeTolerance, seed } = resolveOptions('the kit', NUMBER_SETTINGS, numbers);
  const estimator = given.with(options);
  const draw = (size: number, from: number) => Array.from(law.sample(size, { seed: from }));
  const samples = fc.record({ n: fc.integer({ min: n, max: 2 * n }), seed: fc.noBias(fc.nat()) });
  return {
    estimator,
    options: resolveOptions(estimator.name, estimator.options, estimator.preset),
    n,
    relativeTolerance,
    draw,
    attempt(data, changed) {
      try {
        return estimator.estimate(data, changed);
      } catch (error) {
        if (error instanceof ParetianError) return error;
        throw error;
      }
    },
    forAll(extra, property) {
      const holds = fc.property(samples, extra, (sample, drawn) => {
        property(draw(sample.n, sample.seed), drawn);
      });
      // A smaller seed is no simpler a sample, so shrinking would only cost time.
      fc.assert(holds, { numRuns: runs, seed, endOnFailure: true, includeErrorInReport: true });
    },
  };
}

/** A little skewed, so that a mix-up of the two tails shows. */
function heavyTailedSample(n: number, { seed }: { seed: number }): number[] {
  const steps = Number.MAX_SAFE_INTEGER;
  const draws = fc.sample(fc.noBias(fc.integer({ min: 1, max: steps - 1 })), { numRuns: n, seed });
  return draws.map((draw) => {
    const u = draw / steps;
    return ((2 * u - 1) * (1 + u / 4)) / (u * (1 - u)) ** (1 / 1.5);
  });
}
