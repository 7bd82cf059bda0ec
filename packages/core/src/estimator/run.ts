import { withAdvice, type Advice } from '../advice.js';
import type { AnyData } from '../inputs/types.js';
import type { Result } from '../result.js';
import { chooseK, type ChosenK } from './choose-k.js';
import { checkEstimates } from './estimates.js';
import { createInput } from './input.js';
import type { AnyDefinition, OptionValues } from './internal.js';
import { kDeclaration } from './k-range.js';
import { plainOptions } from './nested.js';
import { bothCuts, givenThreshold } from './threshold.js';
import { tieWarnings } from './ties.js';
import type { Control, Input } from './types.js';

/** One estimate, from checked options to the finished result. */
export function runEstimate(
  definition: AnyDefinition,
  data: AnyData,
  given: OptionValues,
  control: Control,
): Result {
  control.signal?.throwIfAborted();
  const level = givenThreshold(definition, given);
  if (level !== undefined && given.k !== undefined) throw bothCuts();
  const whole = createInput(definition, data, given);
  const declaration = kDeclaration(definition);
  const chosen =
    declaration && !declaration.deferred
      ? chooseK(definition, declaration, whole, given, control)
      : undefined;
  // Once k is known the threshold is in the data, and nothing nested should look for it again.
  const options = chosen
    ? { ...given, k: chosen.k, ...(level !== undefined && { threshold: undefined }) }
    : given;
  const input = chosen?.cut ? createInput(definition, chosen.cut, options) : whole;

  const findings = definition.estimate(input, options, control);
  const checked = checkEstimates(definition, findings);
  const { k, threshold, tails } = { ...(chosen && cutsOf(chosen, input)), ...findings };
  const depthAt = declaration?.depth ?? ((count: number) => count + 1);
  // A rule for k shares its warnings on ties with the estimators, but has no k to change.
  const canFollow = ({ option }: Advice) => option !== 'k' || 'k' in definition.options;
  const warnings = [
    ...(chosen?.warnings ?? []),
    ...(chosen?.tails.flatMap((tail) => tieWarnings(tail, depthAt(chosen.k) - 1)) ?? []),
    ...(findings.warnings ?? []),
    ...checked.warnings,
  ].map((warning) => withAdvice(warning, warning.advice?.filter(canFollow) ?? []));
  const details = chosen?.rule ? { ...findings.details, kRule: chosen.rule } : findings.details;
  return {
    estimator: definition.name,
    options: plainOptions({
      ...options,
      ...findings.options,
      ...(level !== undefined && { k: undefined, threshold: level }),
    }),
    ...(input.given.n !== undefined && { n: input.given.n }),
    ...(k !== undefined && { k }),
    ...(threshold !== undefined && { threshold: threshold + 0 }),
    ...(tails && { tails }),
    estimates: checked.estimates,
    // A nested estimator may already have said the same.
    warnings: [
      ...new Map(warnings.map((warning) => [warning.finding ?? warning.message, warning])).values(),
    ],
    ...(details && { details }),
  };
}

function cutsOf({ k, tails }: ChosenK, input: Input): Pick<Result, 'k' | 'threshold' | 'tails'> {
  if (tails.length === 0 || tails.some((tail) => tail.size <= k)) return { k };
  const cuts = tails.map(({ side }) => ({ k, threshold: input.tailOn(side).threshold(k) + 0 }));
  return tails.length === 1 ? cuts[0] : { k, tails: { upper: cuts[0], lower: cuts[1] } };
}
