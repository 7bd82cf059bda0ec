import { ParetianError } from '@paretian/core';

/** How a report is laid out as text. */
export interface TextOptions {
  /** What the data are, such as "Log returns of ACME". */
  readonly title?: string;
  /** The column at which sentences wrap: 80 by default, and `Infinity` for none. */
  readonly width?: number;
  /** Whether to mark headings, warnings and supported figures with terminal colours; not by default. */
  readonly color?: boolean;
}

export const INDENT = '  ';
const MIN_WIDTH = 40;

/**
 * A warning or an error message as the reports print it: wrapped, with every control character
 * spelled out, so that a column's or a file's name cannot steer the terminal.
 *
 * @example
 * ```ts
 * import { formatMessage } from '@paretian/report';
 *
 * formatMessage('The tail is short.', { width: 80 }); // 'The tail is short.'
 * ```
 */
export function formatMessage(message: string, options: Pick<TextOptions, 'width'> = {}): string {
  return wrap(message, widthOf(options), '', INDENT).join('\n');
}

export function widthOf({ width = 80 }: TextOptions): number {
  if (width >= MIN_WIDTH) return width;
  const message = `The width of a report must be at least ${MIN_WIDTH} columns, not ${width}.`;
  throw new ParetianError('invalid-option', message);
}

/** One line of text that a terminal will only print. */
export function printable(text: string): string {
  return text
    .replace(/[\t\n\r]+/g, ' ')
    .replace(
      /[\p{Control}\p{Bidi_Control}\p{Line_Separator}\p{Paragraph_Separator}]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

/** Breaks text at spaces, but not inside "k = 5". A word longer than a line stays whole. */
export function wrap(text: string, width: number, first = '', rest = first): string[] {
  const [start = '', ...words] = printable(text).match(/[^ ]+(?: = [^ ]+)?/g) ?? [];
  const lines = [first + start];
  for (const word of words) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(rest + word);
  }
  return lines;
}

/** A heading over its items, or nothing if there are none. */
export function bulletList(heading: string, items: readonly string[], width: number): string[] {
  const lines = items.flatMap((item) => wrap(item, width, `${INDENT}- `, `${INDENT}  `));
  return lines.length > 0 ? [heading, ...lines] : [];
}

/** Blocks of lines with a blank line between them. */
export function joinBlocks(blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
