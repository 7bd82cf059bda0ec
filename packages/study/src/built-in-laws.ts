import type { ChoiceOption, NumberOption } from '@paretian/core';
import {
  burr,
  dumouchel,
  frechet,
  generalizedPareto,
  lognormal,
  normal,
  pareto,
  student,
  type ParametricLaw,
} from '@paretian/laws';
import { stable, type StableLaw } from '@paretian/stable-dist';

/** A family of laws that studies and the command know by name. */
export interface BuiltInLaw {
  /** What to call it, such as "Generalized Pareto". */
  readonly title: string;
  /** Its parameters. One without a `default` must be given. The law itself checks the ranges. */
  readonly parameters: Readonly<Record<string, NumberOption | ChoiceOption>>;
  /** The law of these parameters. */
  readonly create: (parameters: object) => StableLaw | ParametricLaw<object>;
}

const scale = { type: 'number', help: 'Above 0.', default: 1 } as const;
const location = { type: 'number', help: 'Any number.', default: 0 } as const;
const alpha = { type: 'number', help: 'The tail index, above 0.' } as const;
const gamma = {
  type: 'number',
  help: 'The extreme value index; 0 gives exponential tails.',
} as const;

/** Each law checks its parameters as it runs, so any object may be handed to it. */
function family(
  title: string,
  create: (parameters: never) => ReturnType<BuiltInLaw['create']>,
  parameters: BuiltInLaw['parameters'],
): BuiltInLaw {
  return { title, parameters, create: create as BuiltInLaw['create'] };
}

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
export const builtInLaws: Readonly<Record<string, BuiltInLaw>> = {
  stable: /* @__PURE__ */ family('Stable', stable, {
    alpha: { type: 'number', help: 'Above 0, up to 2.' },
    beta: { type: 'number', help: 'From −1 to 1.', default: 0 },
    scale,
    location: { type: 'number', help: 'In S1 by default.', default: 0 },
    parameterization: {
      type: 'choice',
      help: 'The form of the location.',
      choices: ['S1', 'S0'],
      default: 'S1',
    },
  }),
  pareto: /* @__PURE__ */ family('Pareto', pareto, { alpha, scale }),
  'generalized-pareto': /* @__PURE__ */ family('Generalized Pareto', generalizedPareto, {
    gamma,
    scale,
    location,
  }),
  frechet: /* @__PURE__ */ family('Fréchet', frechet, { alpha, scale, location }),
  burr: /* @__PURE__ */ family('Burr', burr, {
    alpha,
    rho: { type: 'number', help: 'Second order, below 0.', default: -1 },
    scale,
    location,
  }),
  student: /* @__PURE__ */ family("Student's t", student, {
    degreesOfFreedom: { type: 'number', help: 'Also the tail index.' },
    scale,
    location,
  }),
  lognormal: /* @__PURE__ */ family('Lognormal', lognormal, {
    mu: { type: 'number', help: 'Mean of the log.', default: 0 },
    sigma: { type: 'number', help: 'Spread of the log.', default: 1 },
  }),
  normal: /* @__PURE__ */ family('Normal', normal, { scale, location }),
  dumouchel: /* @__PURE__ */ family('DuMouchel (normal middle)', dumouchel, {
    gamma,
    scale,
    location,
  }),
};
