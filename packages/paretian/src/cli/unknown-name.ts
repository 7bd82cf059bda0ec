import { nearestName, ParetianError } from '@paretian/core';

const lettersOf = (word: string) => word.split('').sort().join('');

/** The refusal of a word that is none of the known names. */
export function unknownName(noun: string, name: string, known: readonly string[]): ParetianError {
  // In a name as short as "pdf", two swapped letters are too far for the edit distance.
  const nearest =
    nearestName(name, known) ?? known.find((other) => lettersOf(other) === lettersOf(name));
  const hint = nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
  const message = `There is no ${noun} "${name}".${hint} Choose one of ${known.join(', ')}.`;
  return new ParetianError('invalid-option', message);
}
