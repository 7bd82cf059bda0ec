import { isPartialDate } from './date.js';
import { isBareNumber, parseNumber, type NumberCell } from './number.js';

/** A number with a unit or a multiplier behind it, such as "10.4ms" or "$8.9M". */
export interface Quantity extends NumberCell {
  suffix: string;
}

const SUFFIXED =
  /^([^\p{L}]*\d|[A-Z]{1,3}\W{1,2}[\d.,]*\d|[-+\d.]+[eE][-+]?\d+)\s?([\p{L}°][\p{L}°/·²³]{0,11}|m3\/s)\.?( ?\p{Sc}| [A-Z]{3}|\)?)$/u;
/** As Go and the shell's `time` write durations: "1m30.5s". */
const DURATION = /^(?:(\d+)h ?)?(?:(\d+)m(?:in)? ?)?(?:(\d+(?:\.\d+)?)s)?$/;
const MAX_LENGTH = 60;

export function parseQuantity(text: string): Quantity | undefined {
  if (text.length > MAX_LENGTH || isBareNumber(text)) return undefined;
  const match = SUFFIXED.exec(text);
  if (!match) return parseDuration(text);
  const cell = parseNumber(match[1] + match[3]);
  if (!cell || cell.unit === '%' || parseNumber(text) || isPartialDate(text)) return undefined;
  // The micro sign and the Greek letter look alike.
  return { ...cell, suffix: match[2].replace('\u03bc', 'µ') };
}

function parseDuration(text: string): Quantity | undefined {
  const match: (string | undefined)[] | null = text === '' ? null : DURATION.exec(text);
  if (!match) return undefined;
  const [, hours = 0, minutes = 0, seconds = 0] = match;
  const point = 3600 * +hours + 60 * +minutes + +seconds;
  return { point, comma: NaN, unit: '', suffix: 's' };
}
