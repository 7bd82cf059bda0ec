import { ParetianError } from '../errors.js';
import { cutAt, isCut } from '../inputs/cut.js';
import type { AnyData, Tail } from '../inputs/types.js';
import type { Result, Warning } from '../result.js';
import type { AnyDefinition, OptionValues } from './internal.js';
import { kRange, type KRange } from './k-range.js';
import { inheritTail } from './nested.js';
import {
  countAbove,
  countsExcesses,
  cutOfThreshold,
  givenThreshold,
  isHeavilyTied,
} from './threshold.js';
import type { Control, Estimator, EstimatorSpec, Input, KOption } from './types.js';

export interface ChosenK {
  readonly k: number;
  readonly tails: readonly Tail[];
  readonly rule?: EstimatorSpec;
  readonly warnings: readonly Warning[];
  /** The data to use instead, where the threshold is not the (k+1)-th largest value. */
  readonly cut?: AnyData;
}

/** Turns the k option (a count, a rule or nothing), or a threshold, into a count that the data allow. */
export function chooseK(
  definition: AnyDefinition,
  declaration: KOption,
  input: Input,
  options: OptionValues,
  control: Control,
): ChosenK {
  const owner = definition.name;
  const given = options.k as number | Estimator | undefined;
  if (input.given.form === 'records') {
    const { k } = input.given;
    if ((given ?? k) === k) return { k, tails: [], warnings: [] };
    throw new ParetianError(
      'invalid-option',
      `These records were taken at k = ${k}, so leave k out or give that.`,
    );
  }

  const range = kRange(owner, declaration, input, options);
  const { tails } = range;
  const threshold = givenThreshold(definition, options);
  if (threshold !== undefined && given === undefined) {
    const { k, level } = cutOfThreshold(owner, range, declaration, threshold);
    return { k, tails, warnings: [], cut: cutAt(input.given, tails[0], k, level) };
  }
  const least = typeof given === 'number' ? given : range.min;
  if (least > range.max) throw range.refusal(least);
  const choice = given ?? declaration.default(input.n);
  const chosen =
    typeof choice === 'number'
      ? {
          k: within(range, (given ? 0 : tails[0].incomplete?.depthOf(choice)) || choice),
          tails,
          warnings: [],
        }
      : kByRule(owner, choice, range, input, control);
  if (!settlesTies(definition, declaration, input, range)) return chosen;
  return { ...chosen, ...pastTies(declaration, input, range, chosen.k, typeof given === 'number') };
}

/**
 * Whether ties at the threshold are settled here. Pooled tails would each need a k of their own,
 * and bins have edges.
 */
export const settlesTies = (
  definition: AnyDefinition,
  declaration: KOption,
  { given }: Input,
  { tails }: KRange,
) =>
  countsExcesses(definition, declaration) &&
  tails.length === 1 &&
  !('upper' in given) &&
  !isCut(given);

/**
 * A value equal to the threshold is no excess, so k falls to the number of values beyond it. A count
 * that the caller gave stands if the ties are too few to matter.
 */
export function pastTies(
  { positive }: KOption,
  input: Input,
  { tails, min }: KRange,
  wanted: number,
  isGiven: boolean,
): Pick<ChosenK, 'k' | 'cut'> {
  const [tail] = tails;
  const k = countAbove(tail, wanted);
  if (k < min) return { k: wanted };
  if (!isHeavilyTied(tail, k)) return { k: isGiven || positive ? wanted : k };
  if (!positive) return { k };
  // Before rounding, these k values were those above the midpoint. From the tied value itself every
  // log excess would be half a step too long.
  const midpoint = tail.threshold(k - 1) / 2 + tail.threshold(k) / 2;
  return { k, cut: cutAt(input.given, tail, k, midpoint) };
}

const within = ({ min, max }: KRange, k: number) => Math.min(max, Math.max(min, Math.round(k)));

function kByRule(
  owner: string,
  rule: Estimator,
  range: KRange,
  input: Input,
  control: Control,
): ChosenK {
  const proposed = (result: Result) => result.estimates.k?.value ?? NaN;
  // Pooled tails share one k: the smaller choice keeps both clear of the body of the data.
  const [result] = range.tails
    .map(({ side, center }) =>
      inheritTail(rule, { tail: side, center }).estimate(input.given, {}, control),
    )
    .sort((a, b) => proposed(a) - proposed(b));
  const wanted = proposed(result);
  if (!Number.isFinite(wanted)) {
    throw new ParetianError('undefined-estimate', `The rule ${rule.name} gave no k on these data.`);
  }
  const k = within(range, wanted);
  const warnings = [...result.warnings];
  if (k !== Math.round(wanted)) {
    warnings.push({
      code: 'k-limited',
      message:
        `${rule.name} chose k = ${wanted}, but ${owner} can use only ${range.min} to ` +
        `${range.max} here, so k is ${k}.`,
    });
  }
  return { k, tails: range.tails, rule: { name: rule.name, options: result.options }, warnings };
}
