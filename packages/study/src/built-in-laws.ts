import type { ChoiceOption, LawFamily, NumberOption } from '@paretian/core';
import {
  burrFamily,
  dumouchelFamily,
  frechetFamily,
  gammaFamily,
  gevFamily,
  lomaxFamily,
  generalizedParetoFamily,
  lognormalFamily,
  nigFamily,
  normalFamily,
  paretoFamily,
  skewStudentFamily,
  studentFamily,
  weibullFamily,
  type ParametricLaw,
} from '@paretian/laws';
import { stableFamily, type StableLaw } from '@paretian/stable-dist';

/** A family of laws that studies and the command know by name. */
export interface BuiltInLaw {
  /** What to call it, such as "Generalized Pareto". */
  readonly title: string;
  /** Its parameters. One without a `default` must be given. */
  readonly parameters: Readonly<Record<string, NumberOption | ChoiceOption>>;
  /** The law of these parameters. */
  readonly create: (parameters: object) => StableLaw | ParametricLaw<object>;
}

/** The families that a study knows without a registry. */
export const builtInFamilies: readonly LawFamily[] = [
  stableFamily,
  paretoFamily,
  generalizedParetoFamily,
  frechetFamily,
  burrFamily,
  studentFamily,
  lognormalFamily,
  normalFamily,
  dumouchelFamily,
  weibullFamily,
  gammaFamily,
  lomaxFamily,
  gevFamily,
  skewStudentFamily,
  nigFamily,
];

/**
 * The laws that a study knows by name, for flags and forms.
 *
 * @example
 * ```ts
 * import { builtInLaws } from '@paretian/study';
 *
 * Object.keys(builtInLaws.pareto.parameters); // ['alpha', 'scale']
 * builtInLaws.pareto.create({ alpha: 2 }).sf(10); // 0.01
 * ```
 */
export const builtInLaws: Readonly<Record<string, BuiltInLaw>> =
  /* @__PURE__ */ byName(builtInFamilies);

function byName(families: readonly LawFamily[]) {
  return Object.fromEntries(
    families.map((family) => [family.name, family as unknown as BuiltInLaw]),
  );
}
