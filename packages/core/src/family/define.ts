import { ParetianError } from '../errors.js';
import { describeAllowed, resolveOptions } from '../options/resolve.js';
import { refusePromise } from '../refuse-promise.js';
import { checkLawDefinition } from './check-definition.js';
import { completeLaw } from './complete.js';
import type {
  FamilyLaw,
  LawDefinition,
  LawFamily,
  ParameterDeclarations,
  ParameterValues,
} from './types.js';

/**
 * Makes a family of laws from its parameters and its formulas. The family checks parameters and
 * fills in their defaults. What `create` leaves out is derived: the logarithms, the other tail, the
 * quantiles by bisection, and seeded draws from the quantiles.
 *
 * @throws `invalid-option` if the definition is malformed.
 * @example
 * ```ts
 * import { defineLaw } from '@paretian/core';
 *
 * const cauchy = defineLaw({
 *   name: 'cauchy',
 *   parameters: {
 *     scale: { type: 'number', help: 'The upper quartile.', above: 0, default: 1, role: 'scale' },
 *   },
 *   create: ({ scale }) => ({
 *     pdf: (x) => scale / (Math.PI * (scale ** 2 + x ** 2)),
 *     cdf: (x) => Math.atan2(scale, -x) / Math.PI,
 *     sf: (x) => Math.atan2(scale, x) / Math.PI,
 *   }),
 *   tailIndex: () => 1,
 * });
 * cauchy.create({ scale: 2 }).sf(2); // 0.25
 * cauchy.create().sample(1000, { seed: 7 });
 * ```
 */
export function defineLaw<const Declarations extends ParameterDeclarations, Made = unknown>(
  definition: LawDefinition<Declarations, Made>,
): LawFamily<Declarations, Made & FamilyLaw> {
  checkLawDefinition(definition);
  const { name, title = name, discrete = false } = definition;
  const declarations = Object.fromEntries(
    Object.entries(definition.parameters).map(([key, one]) => [key, Object.freeze({ ...one })]),
  );

  function create(given?: unknown): Made & FamilyLaw {
    const parameters = resolveParameters(name, declarations, given);
    const typed = parameters as ParameterValues<Declarations>;
    const law = completeLaw(name, refusePromise(name, definition.create(typed)));
    // A fit makes hundreds of laws, and adding fields to a spread is several times slower.
    return Object.freeze<FamilyLaw>(
      Object.assign(law, {
        family: name,
        parameters,
        discrete,
        tailIndex: definition.tailIndex?.bind(definition, typed) ?? law.tailIndex,
        toJSON: () => ({ ...parameters }),
      }),
    ) as Made & FamilyLaw;
  }
  const parameters = Object.freeze(declarations) as Declarations;
  return Object.freeze({ ...definition, title, discrete, parameters, create });
}

function resolveParameters(name: string, declarations: ParameterDeclarations, given: unknown) {
  const resolved: Record<string, unknown> = resolveOptions(name, declarations, given);
  for (const [key, declaration] of Object.entries(declarations)) {
    if (resolved[key] !== undefined) continue;
    const message = `${name} needs the option "${key}", ${describeAllowed(declaration)}.`;
    throw new ParetianError('invalid-option', message, {
      subject: { option: key, owner: name, text: `the option "${key}"` },
    });
  }
  return Object.freeze(resolved) as ParameterValues;
}
