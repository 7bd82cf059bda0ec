import { ParetianError } from '../errors.js';
import type { Records, Tail } from '../inputs/types.js';
import type { Result, Warning } from '../result.js';
import type { OptionValues } from './internal.js';
import { kRange, type KRange } from './k-range.js';
import { inheritTail } from './nested.js';
import type { Control, Estimator, EstimatorSpec, Input, KOption } from './types.js';

export interface ChosenK {
  readonly k: number;
  readonly tails: readonly Tail[];
  readonly rule?: EstimatorSpec;
  readonly warnings: readonly Warning[];
}

/** Turns the k option (a count, a rule or nothing) into a count that the data allow. */
export function chooseK(
  owner: string,
  declaration: KOption,
  input: Input,
  options: OptionValues,
  control: Control,
): ChosenK {
  const given = options.k as number | Estimator | undefined;
  if (input.given.form === 'records') return kOfRecords(input.given, given);

  const range = kRange(owner, declaration, input, options);
  const least = typeof given === 'number' ? given : range.min;
  if (least > range.max) throw range.refusal(least);
  const choice = given ?? declaration.default(input.n);
  if (typeof choice !== 'number') return kByRule(owner, choice, range, input, control);
  return { k: within(range, choice), tails: range.tails, warnings: [] };
}

const within = ({ min, max }: KRange, k: number) => Math.min(max, Math.max(min, Math.round(k)));

function kOfRecords(records: Records, given: number | Estimator | undefined): ChosenK {
  if (given === undefined || given === records.k) return { k: records.k, tails: [], warnings: [] };
  const message = `These records were taken at k = ${records.k}, so leave k out or give that.`;
  throw new ParetianError('invalid-option', message);
}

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
  if (!Number.isFinite(proposed(result))) {
    throw new ParetianError('undefined-estimate', `The rule ${rule.name} gave no k on these data.`);
  }
  const k = within(range, proposed(result));
  const warnings = [...result.warnings];
  if (k !== Math.round(proposed(result))) {
    warnings.push({
      code: 'k-limited',
      message:
        `${rule.name} chose k = ${proposed(result)}, but ${owner} can use only ${range.min} to ` +
        `${range.max} here, so k is ${k}.`,
    });
  }
  return { k, tails: range.tails, rule: { name: rule.name, options: result.options }, warnings };
}
