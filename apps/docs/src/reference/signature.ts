import { format } from 'prettier';
import {
  ReflectionKind,
  type DeclarationReflection,
  type ParameterReflection,
  type SignatureReflection,
  type SomeType,
  type TypeParameterReflection,
} from 'typedoc';

// Declarations as TypeScript, from typedoc's model of them.

const typeText = (type?: SomeType) =>
  type?.toString().replaceAll('__namedParameters', 'options') ?? 'unknown';

function typeParametersText(parameters?: readonly TypeParameterReflection[]): string {
  const texts = parameters?.map(
    ({ name, type, default: fallback }) =>
      name +
      (type ? ` extends ${typeText(type)}` : '') +
      (fallback ? ` = ${typeText(fallback)}` : ''),
  );
  return texts?.length ? `<${texts.join(', ')}>` : '';
}

/** A destructured parameter has no name, so it is called after its type: `options`, `result`. */
export function parameterName({ name, type }: ParameterReflection): string {
  if (name !== '__namedParameters') return name;
  const lastWord = type?.type === 'reference' ? /[A-Z][a-z]+$/.exec(type.name) : null;
  return lastWord?.[0].toLowerCase() ?? 'options';
}

function parameterText(parameter: ParameterReflection): string {
  const { flags, type, defaultValue } = parameter;
  const name = (flags.isRest ? '...' : '') + parameterName(parameter);
  // Typedoc writes "..." for a default that is not a literal.
  if (defaultValue && defaultValue !== '...') return `${name}: ${typeText(type)} = ${defaultValue}`;
  return `${name}${flags.isOptional || defaultValue ? '?' : ''}: ${typeText(type)}`;
}

export function callText({ typeParameters, parameters = [], type }: SignatureReflection): string {
  const list = parameters.map(parameterText).join(', ');
  return `${typeParametersText(typeParameters)}(${list}): ${typeText(type)}`;
}

/** A member of an interface or class, a line for each overload. */
export function memberLines(member: DeclarationReflection): string[] {
  const name = member.name + (member.flags.isOptional ? '?' : '');
  return (
    member.signatures?.map((signature) => name + callText(signature)) ?? [
      `${name}: ${typeText(member.type ?? member.getSignature?.type)}`,
    ]
  );
}

/** An estimator's type repeats its declarations, which the catalogue shows better. */
function constantType(type?: SomeType): string {
  if (type?.type !== 'reference' || type.name !== 'DefinedEstimator') return typeText(type);
  const details = typeText(type.typeArguments?.at(2));
  return `DefinedEstimator<Options, Quantities, ${details}>`;
}

/** The first line of an interface or class; its members are listed below it. */
export function headText(name: string, reflection: DeclarationReflection): string {
  const { typeParameters, extendedTypes } = reflection;
  const keyword = reflection.kindOf(ReflectionKind.Class) ? 'class' : 'interface';
  const bases = extendedTypes ? ` extends ${extendedTypes.map(typeText).join(', ')}` : '';
  return `${keyword} ${name}${typeParametersText(typeParameters)}${bases}`;
}

/** Anything else that is not a function. */
export function valueText(name: string, reflection: DeclarationReflection): string {
  const { type, typeParameters, children = [] } = reflection;
  if (!reflection.kindOf(ReflectionKind.TypeAlias)) return `const ${name}: ${constantType(type)}`;
  const body = type ? typeText(type) : `{ ${children.flatMap(memberLines).join('; ')} }`;
  return `type ${name}${typeParametersText(typeParameters)} = ${body}`;
}

/** Breaks a declaration into lines. */
export async function wrapped(declaration: string): Promise<string> {
  const style = { parser: 'typescript', printWidth: 84, singleQuote: true, semi: false };
  // What typedoc prints for an exotic type is readable, but not always TypeScript.
  return format(declaration, style).catch(() => declaration);
}
