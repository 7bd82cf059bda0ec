import { describeAllowed, ParetianError, resolveOptions, type NumberOption } from '@paretian/core';

export const REAL = { type: 'number', help: '' } as const;
export const POSITIVE = { type: 'number', help: '', above: 0 } as const;
export const LOCATION_SCALE = {
  scale: { type: 'number', help: '', above: 0, default: 1 },
  location: { type: 'number', help: '', default: 0 },
} as const;

/** The checked parameters of a law. One without a default must be given. */
export function resolveParameters<Name extends string>(
  law: string,
  declarations: Readonly<Record<Name, NumberOption>>,
  given: unknown,
): Record<Name, number> {
  const resolved: Record<string, unknown> = resolveOptions(law, declarations, given);
  for (const [name, declaration] of Object.entries<NumberOption>(declarations)) {
    if (resolved[name] !== undefined) continue;
    const message = `${law} needs the option "${name}", ${describeAllowed(declaration)}.`;
    throw new ParetianError('invalid-option', message);
  }
  return resolved as Record<Name, number>;
}
