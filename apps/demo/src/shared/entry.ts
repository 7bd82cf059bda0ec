// Numbers as people type them. Each reader gives nothing for text that it cannot read.

const THOUSANDS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Without a percent sign, a smaller number is more likely a slip than a percentage. */
const LEAST_BARE_PERCENT = 50;

function decimalOf(text: string): number | undefined {
  const plain = text.trim().replace('−', '-').replace(',', '.');
  return DECIMAL.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

/** 5000, 5,000 or 0,5. A comma before three digits marks thousands, as the page prints them. */
export function readNumber(text: string): number | undefined {
  return decimalOf(THOUSANDS.test(text.trim()) ? text.replaceAll(',', '') : text);
}

/** 0.995, 0,995, 99.5 or 99.5%. */
export function readProbability(text: string): number | undefined {
  const number = decimalOf(text.replace(/%\s*$/, ''));
  if (number === undefined) return undefined;
  const isPercent = text.includes('%') || (number >= LEAST_BARE_PERCENT && number < 100);
  return isPercent ? Number((number / 100).toPrecision(15)) : number;
}

/** One comma between digits is a decimal mark (99,5), unless it parts rising percentages (95,99). */
export function splitProbabilities(text: string): string[] {
  const words = text.replace(/\s+%/g, '%').split(/,?\s+|;/);
  return words.flatMap((word) => {
    const [, whole, rest] = /^(\d*),(\d+)%?$/.exec(word) ?? [];
    const isList = !rest || (whole.length === 2 && rest.length === 2 && rest > whole);
    return (isList ? word.split(',') : [word]).filter(Boolean);
  });
}

/** What decides how an entry is read, and which are allowed. */
export interface NumberRule {
  readonly type: string;
  readonly repeatable?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
}

const isShare = ({ above, below }: NumberRule) => above === 0 && below === 1;

/** The numbers of an entry, if it holds only numbers, and no more of them than the rule takes. */
export function readNumbers(text: string, rule: NumberRule): number[] | undefined {
  const words = isShare(rule)
    ? splitProbabilities(text)
    : rule.repeatable
      ? text.split(/[\s,;]+/).filter(Boolean)
      : [text];
  const numbers = words.map(isShare(rule) ? readProbability : readNumber);
  const isCounted = numbers.length === 1 || (rule.repeatable === true && numbers.length > 1);
  return isCounted && numbers.every((number) => number !== undefined) ? numbers : undefined;
}

/** What to type instead, if the rule does not allow the entry. */
export function faultOf(text: string, rule: NumberRule): string | undefined {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = rule;
  const isWhole = rule.type !== 'number';
  const allows = (x: number) =>
    x >= min && x <= max && x > above && x < below && (!isWhole || Number.isInteger(x));
  if (readNumbers(text, rule)?.every(allows)) return undefined;
  if (isShare(rule)) return 'Enter a share between 0 and 1, such as 0.995 or 99.5%.';
  const bounds = Object.entries({ 'of at least': min, above, 'of at most': max, below })
    .filter(([, bound]) => Number.isFinite(bound))
    .map(([words, bound]) => ` ${words} ${bound}`);
  return `Enter a ${isWhole ? 'whole ' : ''}number${bounds.join(' and')}.`;
}
