import type { PlainDeclaration } from '../shared/option-form.js';

/** For the names that are symbols or jargon. Any other is spelled out as words. */
const LABELS = new Map([
  ['k', 'Extremes, k'],
  ['kUpper', 'Extremes in the upper tail'],
  ['kLower', 'Extremes in the lower tail'],
  ['n', 'Sample size'],
  ['replications', 'Samples'],
  ['model', 'Loss model'],
  ['pValue', 'p-value'],
]);

/** `degreesOfFreedom` as "Degrees of freedom". A letter of a formula stays as it is there. */
export function labelOf(name: string): string {
  if (name.length === 1) return LABELS.get(name) ?? `Parameter ${name}`;
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|-/g, ' ').toLowerCase();
  return LABELS.get(name) ?? words.charAt(0).toUpperCase() + words.slice(1);
}

export function labelled(declarations: Readonly<Record<string, PlainDeclaration>> = {}) {
  return Object.fromEntries(
    Object.entries(declarations).map(([name, one]) => [name, { ...one, label: labelOf(name) }]),
  );
}
