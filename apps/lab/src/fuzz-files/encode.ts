import type { Dice } from './dice.js';

const WESTERN_EXTRAS: Partial<Record<string, string>> = { '€': '\x80', '’': '\x92' };

/** Text as bytes, in one of the encodings that are detected and can hold it. */
export function encode(dice: Dice, text: string): Uint8Array {
  const encoding = dice.pick(['utf-8', 'utf-8', 'utf-8', 'utf-16le', 'utf-16be', 'windows-1252']);
  if (encoding === 'windows-1252' && !/[^\t-ÿ€’]/.test(text)) {
    return Buffer.from(
      text.replace(/[€’]/g, (character) => WESTERN_EXTRAS[character] ?? character),
      'latin1',
    );
  }
  const marked = dice.chance(0.4) ? `\ufeff${text}` : text;
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  return encoding === 'utf-16be' ? Buffer.from(marked, 'utf16le').swap16() : Buffer.from(marked);
}
