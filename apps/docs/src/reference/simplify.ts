import {
  Comment,
  IntrinsicType,
  makeRecursiveVisitor,
  ReferenceType,
  Reflection,
  ReflectionKind,
  UnknownType,
  type DeclarationReflection,
  type ProjectReflection,
  type SomeType,
} from 'typedoc';

const LONGEST_TYPE = 100;

/** The inferred type of an estimator or a family spells out each option, and says less than the catalogue. */
function shortenType(constant: DeclarationReflection): void {
  const { type } = constant;
  delete constant.defaultValue;
  if (!type || (type.toString().length <= LONGEST_TYPE && !type.toString().includes('{'))) return;
  if (type instanceof ReferenceType && type.name !== 'Readonly') delete type.typeArguments;
  if (type.type !== 'reflection') return;
  for (const member of type.declaration.children ?? []) {
    delete member.defaultValue;
    if (member.type?.type === 'reflection' && !member.type.declaration.signatures) {
      member.type = new IntrinsicType('object');
    }
  }
}

/** Of a long object among a type's arguments, such as declared options, only the keys are shown. */
const shortenArguments = makeRecursiveVisitor({
  reference(type) {
    type.typeArguments = type.typeArguments?.map(function shorten(argument): SomeType {
      if (argument.type === 'intersection') argument.types = argument.types.map(shorten);
      const members = argument.type === 'reflection' ? argument.declaration.children : undefined;
      if (!members || argument.toString().length <= LONGEST_TYPE) return argument;
      return new UnknownType(`{ ${members.map(({ name }) => name).join(', ')} }`);
    });
  },
});

/** A member has no anchor of its own, so a link to it leads to the export that holds it. */
function linkToExports({ summary, blockTags }: Comment): void {
  for (const part of [...summary, ...blockTags.flatMap(({ content }) => content)]) {
    if (part.kind !== 'inline-tag') continue;
    while (part.target instanceof Reflection && part.target.parent?.parent?.parent) {
      part.target = part.target.parent;
    }
  }
}

/** Takes out of typedoc's model what would make the pages hard to read. */
export function simplify(project: ProjectReflection): void {
  for (const reflection of Object.values(project.reflections)) {
    if (reflection.comment instanceof Comment) linkToExports(reflection.comment);
    if (reflection.isParameter() && reflection.name === '__namedParameters') {
      reflection.name = 'options';
    }
    if (reflection.isDeclaration() || reflection.isParameter() || reflection.isSignature()) {
      reflection.type?.visit(shortenArguments);
    }
    if (!reflection.isDeclaration()) continue;
    if (reflection.kindOf(ReflectionKind.Variable)) shortenType(reflection);
    // An interface names those that it extends, which list their own members.
    if (reflection.flags.isInherited) project.removeReflection(reflection);
  }
}
