import {
  describeAllowed,
  describeValue,
  messageOf,
  nearestName,
  ParetianError,
  resolveOptions,
  type OptionDeclaration,
  type ResolvedOptions,
} from '@paretian/core';

export type Fields = Readonly<Record<string, unknown>>;

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const badField = (path: string, fault: string, cause?: unknown) =>
  new ParetianError('invalid-option', `In the study, ${path}: ${fault}`, { cause });

/** A study is written in JSON, whose arrays its messages call lists. */
export function shown(value: unknown): string {
  if (!Array.isArray(value)) return describeValue(value);
  return value.length > 0 ? 'a list' : 'an empty list';
}

export const wrongValue = (path: string, wanted: string, value: unknown) =>
  badField(
    path,
    value === undefined
      ? `it is missing. Give ${wanted}.`
      : `it must be ${wanted}, not ${shown(value)}.`,
  );

export function suggestion(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}

export function unknownName(path: string, noun: string, name: string, known: readonly string[]) {
  const choices = known.length > 0 ? ` Choose from ${known.join(', ')}.` : '';
  return badField(path, `there is no ${noun} "${name}".${suggestion(name, known)}${choices}`);
}

export function checkKeys(
  prefix: string,
  fields: Fields,
  known: readonly string[],
  noun = 'field',
) {
  const stray = Object.keys(fields).find((name) => !known.includes(name));
  if (stray !== undefined) throw unknownName(prefix + stray, noun, stray, known);
}

/** Runs a check that does not know where its value came from, and adds the place to its error. */
export function atField<Value>(path: string, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    throw badField(path, messageOf(error), error);
  }
}

type ValueOf<Declaration> = NonNullable<ResolvedOptions<{ value: Declaration }>['value']>;

/** A value held to a declaration, or the default. */
export function declared<const Declaration extends OptionDeclaration>(
  path: string,
  declaration: Declaration,
  value: unknown,
): ValueOf<Declaration> {
  const isMissing = value === undefined && !('default' in declaration);
  try {
    const resolved: Fields = resolveOptions('', { value: declaration }, { value });
    if (!isMissing) return resolved.value as ValueOf<Declaration>;
  } catch (error) {
    throw badField(path, messageOf(error).replace(/^.*?must be/, 'it must be'));
  }
  throw wrongValue(path, describeAllowed(declaration), value);
}

export function text(path: string, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value;
  throw wrongValue(path, 'some text', value);
}

export function record(path: string, value: unknown = {}): Fields {
  if (isRecord(value)) return value;
  throw wrongValue(path, 'an object', value);
}

export function list<Item>(
  path: string,
  value: unknown,
  read: (path: string, item: unknown) => Item,
): Item[] {
  if (!Array.isArray(value) || value.length === 0) {
    throw wrongValue(path, 'a list of at least one entry', value);
  }
  return Array.from(value, (item: unknown, i) => read(`${path}[${i}]`, item));
}

export function checkDistinct(path: string, keys: readonly unknown[], advice: string): void {
  keys.forEach((key, i) => {
    const first = keys.indexOf(key);
    if (first === i) return;
    throw badField(`${path}[${i}]`, `${shown(key)} is already ${path}[${first}]. ${advice}`);
  });
}

/** A name with its settings, such as `hill(k=reiss-thomas(theta=0.2))`. */
export function labelOf(name: string, settings: Fields): string {
  const parts = Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      if (!isRecord(value) || typeof value.name !== 'string') {
        return `${key}=${typeof value === 'object' ? JSON.stringify(value) : shown(value).replaceAll('"', '')}`;
      }
      return `${key}=${labelOf(value.name, isRecord(value.options) ? value.options : {})}`;
    });
  return parts.length > 0 ? `${name}(${parts.join(', ')})` : name;
}
