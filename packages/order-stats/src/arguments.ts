import { describeAllowed, ParetianError, type OptionDeclaration } from '@paretian/core';

/** The value of an option that has no default. */
export function required<Value>(
  owner: string,
  name: string,
  declaration: OptionDeclaration,
  value: Value | undefined,
): Value {
  if (value !== undefined) return value;
  throw new ParetianError(
    'invalid-option',
    `${owner} needs the option "${name}", ${describeAllowed(declaration)}. ${declaration.help}`,
  );
}
