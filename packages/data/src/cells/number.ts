export type DecimalMark = 'point' | 'comma';

/** A cell's value under each decimal mark; NaN where it cannot be read with that mark. */
export interface NumberCell extends Record<DecimalMark, number> {
  /** `%`, a currency, or nothing. */
  unit: string;
}

/** A cell that was parsed without its text, which is made only if a message needs it. */
export interface WrittenNumber extends NumberCell {
  readonly text: string;
}

const MISSING = /^(?:|\.|#?n\/?a|n\.a\.|<na>|[+-]?nan|null|\(null\)|none|\\N)$/i;
const INFINITE = /^[+\-−]?(?:inf|infinity|∞)$/i;
const PLAIN = /^-?\d+(?:\.\d+)?$/;
/** The commonest cells that are no numbers, which are spared the costly reading below. */
const WORD_OR_DATE = /^(?:[a-z ]*$|\d+[-/:]\d)/i;

const CODES = 'USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|HKD|SGD|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR';
const UNIT = /* @__PURE__ */ new RegExp(
  String.raw`%|(?:US|AU|CA|NZ|HK|[ACRS])?\p{Sc}|${CODES}|[kK]r\.?|Fr\.|zł|Kč|円|元`,
  'u',
);
const DIGITS = /^([^\d.,]*)([\d.,](?:[\d.,' ]*[\d.,])?)(?:[eEdD]([+-]?\d+))?(\D*)$/;
const SIGNS = /^(?:\+?#|-#|#-|\(#\))$/;
const MAX_LENGTH = 400;

/** Groups of three, or India's groups of two before the last three. */
const SHAPES = {
  point: /^(\d*|[1-9]\d{0,2}([,' ])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\2)*\d{3})(?:,(\d+))?$/,
};

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Whether a cell is a number of bare digits, which needs no closer look to be known as one. */
export const isBareNumber = (text: string): boolean =>
  text.length <= MAX_LENGTH && PLAIN.test(text);

/** Reads a number as people and spreadsheets write it. */
export function parseNumber(text: string): NumberCell | undefined {
  if (PLAIN.test(text)) {
    const point = Number(text);
    const dot = text.indexOf('.');
    if (dot < 0) return { point, comma: point, unit: '' };
    if (dot !== text.length - 4) return { point, comma: NaN, unit: '' };
  }
  if (INFINITE.test(text)) return { point: Infinity, comma: Infinity, unit: '' };
  return text.length > MAX_LENGTH || WORD_OR_DATE.test(text) ? undefined : parseFormatted(text);
}

/** The only mark under which a cell can be read, if there is just one. */
export function provenMark({ point, comma }: NumberCell): DecimalMark | undefined {
  if (Number.isNaN(comma)) return 'point';
  return Number.isNaN(point) ? 'comma' : undefined;
}

/** The mark that most of these cells prove, if they prove any. */
export function commonMark(cells: readonly string[]): DecimalMark | undefined {
  const marks = cells.flatMap((text) => {
    const cell = parseNumber(text);
    return (cell && provenMark(cell)) ?? [];
  });
  if (marks.length === 0) return undefined;
  return marks.filter((mark) => mark === 'comma').length > marks.length / 2 ? 'comma' : 'point';
}

function parseFormatted(text: string): NumberCell | undefined {
  const plain = toAscii(text);
  const unit = UNIT.exec(plain);
  const bare = unit ? plain.replace(unit[0], '_') : plain;
  const match: (string | undefined)[] | null = DIGITS.exec(bare);
  if (!match || (!unit && bare.includes('_'))) return undefined;
  const [, before = '', digits = '', exponent = '0', after = ''] = match;
  const signs = `${before}#${after}`.replace('_', '').replaceAll(' ', '');
  if (!SIGNS.test(signs) || !/\d/.test(digits)) return undefined;

  const sign = /[-(]/.test(signs) ? '-' : '';
  // Moving the exponent rounds once; dividing by 100 would round twice.
  const power = BigInt(exponent) - (unit?.[0] === '%' ? 2n : 0n);
  const read = (shape: RegExp) => {
    const parts: (string | undefined)[] | null = shape.exec(digits);
    if (!parts) return NaN;
    const [, whole = '', separator, fraction = ''] = parts;
    if (separator && /[eEdD]/.test(bare)) return NaN;
    return Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${power}`);
  };
  const cell = { point: read(SHAPES.point), comma: read(SHAPES.comma), unit: unit?.[0] ?? '' };
  return Number.isNaN(cell.point) && Number.isNaN(cell.comma) ? undefined : cell;
}

/** Undoes typography, and the `'1` and `="1"` by which spreadsheets keep digits as text. */
function toAscii(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^="(.*)"$|^'(.*?)'?$/, '$1$2')
    .replace(/[−‐‑‒–]/g, '-')
    .replace(/\p{Zs}/gu, ' ')
    .replaceAll('’', "'");
}
