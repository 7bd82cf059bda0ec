import { describeValue, ParetianError } from '@paretian/core';
import type { Weights } from './types.js';

const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)$/i;

const refusal = (message: string) => new ParetianError('invalid-option', message);

/**
 * Reads weights as people type them: `A=0.6,B=0.4`, `A=60%,B=40%`, or the word `equal`.
 *
 * @throws `invalid-option` for an entry without a name or a number, and for a repeated name.
 * @example
 * ```ts
 * import { parseWeights } from '@paretian/portfolio';
 *
 * const weights = parseWeights('stocks=130%, bonds=-0.3');
 * ```
 */
export function parseWeights(text: string): Map<string, number> | 'equal' {
  if (text.trim().toLowerCase() === 'equal') return 'equal';
  const weights = new Map<string, number>();
  for (const entry of text.replace(/,\s*$/, '').split(',')) {
    // A ticker such as EURUSD=X holds an equals sign itself.
    const at = entry.lastIndexOf('=');
    const name = entry.slice(0, Math.max(at, 0)).trim();
    const match = NUMBER.exec(entry.slice(at + 1).trim());
    if (!name || !match) {
      throw refusal(
        `Cannot read the holding ${describeValue(entry.trim())}. Write NAME=WEIGHT with commas between ` +
          'the holdings, as in A=0.6,B=0.4, with a decimal point and no mark for thousands.',
      );
    }
    if (weights.has(name)) throw refusal(`The holding ${describeValue(name)} is named twice.`);
    weights.set(name, Number(match[1]) / (match[2] ? 100 : 1));
  }
  return weights;
}

export const entriesOf = <Value>(
  named: Readonly<Record<string, Value>> | ReadonlyMap<string, Value>,
): [string, Value][] =>
  named instanceof Map
    ? [...(named as Map<string, Value>)]
    : Object.entries(named as Record<string, Value>);

/** The weights as a checked list. Equal weights are spread over all the names. */
export function weightsOf(given: unknown, names: readonly string[]): [string, number][] {
  if (given !== 'equal' && (typeof given !== 'object' || !given || Array.isArray(given))) {
    throw refusal(`The weights must be numbers by name, or 'equal', not ${describeValue(given)}.`);
  }
  const weights =
    given === 'equal'
      ? names.map((name): [string, number] => [name, 1 / names.length])
      : entriesOf(given as Weights);
  for (const [name, weight] of weights) {
    if (Number.isFinite(weight)) continue;
    throw refusal(
      `The weight of ${describeValue(name)} must be a finite number, not ${describeValue(weight)}.`,
    );
  }
  if (weights.some(([, weight]) => weight !== 0)) return weights;
  throw refusal('A portfolio needs at least one holding with a weight other than 0.');
}
