import type { Dice } from './dice.js';

export interface WrittenNumber {
  text: string;
  value: number;
}

const GROUPS = { '.': [',', ',', "'", '’', ' '], ',': ['.', '.', ' ', '\u00a0', '\u202f'] };
const UNITS = ['$#', '£#', '# €', '€#', 'CHF #', '# kr', 'R$ #', '# USD', '#%', '# %'];
const NEGATIVES = ['-#', '-#', '-#', '−#', '(#)', '#-'];

/** Draws a style of number, and returns a source of numbers in that style. */
export function numberWriter(dice: Dice, mark: '.' | ','): () => WrittenNumber {
  const isScientific = dice.chance(0.08);
  const group = !isScientific && dice.chance(0.4) ? dice.pick(GROUPS[mark]) : '';
  const unit = !isScientific && dice.chance(0.3) ? dice.pick(UNITS) : '#';
  const negative = dice.pick(NEGATIVES);
  const negativeShare = dice.pick([0, 0, 0.4]);
  const decimals = dice.pick([0, 1, 2, 2, 3, 4, 9]);
  const keepsZeros = dice.chance(0.6);
  const mostDigits = isScientific ? 1 : dice.pick([1, 3, 4, 6, 9]);
  const exponentLetter = dice.pick(['e', 'E', 'D']);
  const digits = (count: number) =>
    Array.from({ length: count }, () => dice.between(0, 9)).join('');

  return () => {
    const whole = String(Number(digits(dice.between(1, mostDigits))));
    const fraction = keepsZeros ? digits(decimals) : digits(decimals).replace(/0+$/, '');
    const power = isScientific ? dice.between(-12, 12) : 0;
    // The value comes from the digits, by way of the language's own parser.
    const size = Number(`${whole}.${fraction}e${power - (unit.includes('%') ? 2 : 0)}`);
    const exponent = `${exponentLetter}${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
    const bare =
      whole.replace(/\B(?=(?:\d{3})+$)/g, group) +
      (fraction && mark + fraction) +
      (isScientific ? exponent : '');
    const text = unit.replace('#', () => bare);
    return size > 0 && dice.chance(negativeShare)
      ? { text: negative.replace('#', () => text), value: -size }
      : { text, value: size };
  };
}
