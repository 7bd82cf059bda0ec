import type { Subject } from '../advice.js';
import { ParetianError } from '../errors.js';
import { isEstimator, isSpec } from '../estimator/nested.js';
import type {
  Estimator,
  EstimatorOption,
  KOption,
  OptionDeclaration,
  OptionDeclarations,
  ResolvedOptions,
} from '../estimator/types.js';
import { isObject } from '../objects.js';
import { describeValue, didYouMean } from '../text.js';
import type { NumberOption } from './declarations.js';

/**
 * Checks options against their declarations and fills in the defaults. A k stays as it was given,
 * since its default and its range depend on the data.
 *
 * @param owner Whose options these are, for the error message.
 * @throws `invalid-option` for an unknown name or a value that its declaration does not allow.
 * @example
 * ```ts
 * import { resolveOptions, sharedOptions } from '@paretian/core';
 *
 * const options = resolveOptions('mine', { confidence: sharedOptions.confidence }, {});
 * options.confidence; // 0.95
 * ```
 */
export function resolveOptions<const Declarations extends OptionDeclarations>(
  owner: string,
  declarations: Declarations,
  given: unknown,
): ResolvedOptions<Declarations, number | Estimator | undefined> {
  const resolved = checkOptions(owner, declarations, given);
  const filled: Record<string, unknown> = {};
  for (const [name, declaration] of Object.entries(declarations)) {
    filled[name] = resolved[name] ?? (declaration.type === 'k' ? undefined : declaration.default);
  }
  return filled as ResolvedOptions<Declarations>;
}

/** The given options, checked, without those that are `undefined`. */
export function checkOptions(
  owner: string,
  declarations: OptionDeclarations,
  given: unknown = {},
): Record<string, unknown> {
  if (!isObject(given) || Array.isArray(given)) {
    throw new ParetianError(
      'invalid-option',
      `The options of ${owner} must be an object, not ${describeValue(given)}.`,
    );
  }
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(declarations, name)) throw unknownOption(owner, name, declarations);
    if (value === undefined) continue;
    const subject = { option: name, owner, text: `Option "${name}" of ${owner}` };
    checked[name] = checkValue(subject, declarations[name], value);
  }
  return checked;
}

/**
 * The values that an option allows, in words.
 *
 * @example
 * ```ts
 * import { describeAllowed } from '@paretian/core';
 *
 * describeAllowed({ type: 'boolean', help: 'Trims the tail.', default: false }); // 'true or false'
 * ```
 */
export function describeAllowed(declaration: OptionDeclaration): string {
  switch (declaration.type) {
    case 'boolean':
      return 'true or false';
    case 'choice':
      return [`one of ${declaration.choices.join(', ')}`, declaration.custom?.description]
        .filter(Boolean)
        .join(', or ');
    case 'text':
      return 'text';
    case 'k':
      return `a whole number of at least ${declaration.min ?? 1} or a rule for k`;
    case 'estimator':
      return declaration.kind ? `an estimator of the kind ${declaration.kind}` : 'an estimator';
    default:
      return describeNumber(declaration) + (declaration.repeatable ? ', or a list of them' : '');
  }
}

function describeNumber({ type, min, above, max, below }: NumberOption): string {
  const noun = type === 'integer' ? 'a whole number' : 'a number';
  if (min !== undefined && max !== undefined) return `${noun} from ${min} to ${max}`;
  const bounds = Object.entries({ 'not below': min, above, 'not above': max, below })
    .filter(([, bound]) => bound !== undefined)
    .map(([words, bound]) => `${words} ${String(bound)}`);
  return `${noun} ${bounds.join(' and ')}`.trim();
}

function checkValue(subject: Subject, declaration: OptionDeclaration, given: unknown): unknown {
  const value =
    declaration.type === 'k' || declaration.type === 'estimator'
      ? withoutReference(subject, declaration, given)
      : given;
  if (allows(declaration, value)) return value;
  const entries: unknown[] = 'repeatable' in declaration && Array.isArray(value) ? value : [];
  const fault = entries.find((entry) => !allows(declaration, entry)) ?? value;
  const shown = isEstimator(value) ? `${value.name} (${value.kind})` : describeValue(fault);
  const hint = declaration.type === 'choice' ? didYouMean(value, declaration.choices) : '';
  throw new ParetianError(
    'invalid-option',
    `${subject.text} must be ${describeAllowed(declaration)}, not ${shown}.${hint}`,
    { subject },
  );
}

/** A name needs a registry, unless it is the default's: so a result's options can be reused. */
function withoutReference(
  subject: Subject,
  declaration: KOption | EstimatorOption,
  value: unknown,
) {
  const spec = typeof value === 'string' ? { name: value, options: {} } : value;
  if (!isSpec(spec)) return value;
  if (declaration.type === 'estimator' && declaration.default?.name === spec.name) {
    return declaration.default.with(spec.options ?? {});
  }
  throw new ParetianError(
    'invalid-option',
    `${subject.text} must be ${describeAllowed(declaration)}, not the name "${spec.name}". ` +
      'Only an estimator taken from a registry can look up names.',
    { subject },
  );
}

function allows(declaration: OptionDeclaration, value: unknown): boolean {
  switch (declaration.type) {
    case 'boolean':
      return typeof value === 'boolean';
    case 'choice':
      if (typeof value === 'string') return declaration.choices.includes(value);
      return declaration.custom?.allows(value) ?? false;
    case 'text':
      if (declaration.repeatable && Array.isArray(value)) {
        return value.every((entry) => typeof entry === 'string');
      }
      return typeof value === 'string';
    case 'k':
      if (isEstimator(value)) return 'k' in value.quantities;
      return Number.isSafeInteger(value) && (value as number) >= (declaration.min ?? 1);
    case 'estimator':
      return isEstimator(value) && value.kind === (declaration.kind ?? value.kind);
    default: {
      const entries: unknown[] = declaration.repeatable && Array.isArray(value) ? value : [value];
      const isAllowed = (entry: unknown) =>
        typeof entry === 'number' && allowsNumber(declaration, entry);
      return entries.length > 0 && entries.every(isAllowed);
    }
  }
}

function allowsNumber(declaration: NumberOption, value: number): boolean {
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity } = declaration;
  if (declaration.type === 'integer' && !Number.isSafeInteger(value)) return false;
  return value >= min && value > above && value <= max && value < below;
}

function unknownOption(owner: string, name: string, declarations: OptionDeclarations) {
  const names = Object.keys(declarations);
  const known = names.length > 0 ? `Its options are ${names.join(', ')}.` : 'It takes none.';
  const wrap = ' Only an estimator taken from a registry or withDependence() has it.';
  const hint = name === 'dependence' ? wrap : didYouMean(name, names);
  return new ParetianError('invalid-option', `${owner} has no option "${name}".${hint} ${known}`);
}
