import {
  ParetianError,
  type NumberOption,
  type OptionDeclarations,
  type Result,
} from '@paretian/core';

/** The same declarations, whose flag for `probability` takes a list with commas. */
export function withProbabilityList(options: OptionDeclarations): OptionDeclarations {
  if (!takesOneProbability(options)) return options;
  return {
    ...options,
    probability: { ...(options.probability as NumberOption), repeatable: true },
  };
}

function takesOneProbability({ probability }: Partial<OptionDeclarations>): boolean {
  return probability?.type === 'number' && probability.repeatable !== true;
}

/** The given options at the first probability of such a flag, and the probabilities after it. */
export function splitProbabilities(given: Record<string, unknown>, options: OptionDeclarations) {
  if (!takesOneProbability(options) || !Array.isArray(given.probability)) {
    return { first: given, further: [] };
  }
  const [probability, ...further] = new Set(given.probability as number[]);
  return { first: { ...given, probability }, further };
}

/** The result at the first probability, with those at the others under `furtherProbabilities`. */
export function atEachProbability(
  further: readonly number[],
  estimate: (options: { probability?: number }) => Result,
): Result {
  const first = estimate({});
  if (further.length === 0) return first;
  const furtherProbabilities = further.map((probability) => {
    try {
      return { probability, result: estimate({ probability }) };
    } catch (cause) {
      if (!(cause instanceof ParetianError)) throw cause;
      const message = `At the probability ${probability}: ${cause.finding}`;
      throw new ParetianError(cause.code, message, { cause, advice: cause.advice });
    }
  });
  return Object.assign({ ...first }, { furtherProbabilities });
}
