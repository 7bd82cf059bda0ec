/** Whether a value has fields to read. A function does not count. */
export const isObject = (value: unknown): value is Partial<Record<PropertyKey, unknown>> =>
  typeof value === 'object' && value !== null;

/** The same names, each with its value changed. */
export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(record).map(([name, value]) => [name, change(value, name)]),
  );
}
