// One case from a seed and an index: the estimators take turns, and `analyze` comes last.
import fc from 'fast-check';
import { analysisOptions, analyze, ParetianError, registry, type Extremes } from 'paretian';
import { faultIn } from './faults.js';
import { optionsOf } from './options.js';
import { recipes, sampleOf, type Recipe } from './samples.js';

export const TARGETS = [...registry.list().map(({ name }) => name), 'analyze'];

export interface Case {
  target: string;
  call: 'estimate' | 'path' | 'analyze';
  recipe: Recipe;
  /** How many values a summary keeps of each end, where one stands in for the sample. */
  kept?: number;
  options: Record<string, unknown>;
}

export interface Outcome {
  verdict: 'answered' | 'refused' | 'fault';
  detail: string;
}

export const targetOf = (index: number): string => TARGETS[index % TARGETS.length];

export function caseOf(seed: number, index: number): Case {
  const target = targetOf(index);
  const declarations = target === 'analyze' ? analysisOptions : registry.get(target).options;
  const cases = fc.tuple(recipes, fc.nat(5), fc.nat(40)).chain(([recipe, turn, kept]) =>
    optionsOf(declarations, recipe.n, recipe.unit).map((options): Case => {
      if (target === 'analyze') return { target, call: 'analyze', recipe, options };
      if (turn === 1 && 'tail' in declarations)
        return { target, call: 'estimate', recipe, kept, options };
      if (turn > 0 || !('k' in declarations)) return { target, call: 'estimate', recipe, options };
      return { target, call: 'path', recipe, options: { ...options, k: rangeOf(options.k) } };
    }),
  );
  const caseSeed = (Math.imul(seed, 0x9e3779b1) + index) | 0;
  return fc.sample(fc.noBias(cases), { seed: caseSeed, numRuns: 1 })[0];
}

const rangeOf = (k: unknown) => (typeof k === 'number' ? { max: k } : undefined);

export function runCase({ target, call, recipe, kept, options }: Case): Outcome {
  const data = sampleOf(recipe);
  const original = data.slice();
  const outcome = outcomeOf(() =>
    call === 'analyze'
      ? analyze(data, options)
      : registry.get(target)[call](kept === undefined ? data : summaryOf(data, kept), options),
  );
  const isIntact = data.every((value, i) => Object.is(value, original[i]));
  return isIntact ? outcome : { verdict: 'fault', detail: 'the data were changed' };
}

function summaryOf(data: Float64Array, kept: number): Extremes {
  const sorted = data.toSorted();
  const [largest, smallest] = [sorted.toReversed().slice(0, kept), sorted.slice(0, kept)];
  return { form: 'extremes', n: data.length, largest, smallest };
}

function outcomeOf(call: () => unknown): Outcome {
  try {
    const fault = faultIn(call());
    return fault
      ? { verdict: 'fault', detail: fault }
      : { verdict: 'answered', detail: 'answered' };
  } catch (error) {
    const isClear = error instanceof ParetianError && !/\bNaN\b/.test(error.message);
    return { verdict: isClear ? 'refused' : 'fault', detail: String(error) };
  }
}
