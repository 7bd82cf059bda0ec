import type { TextOptions } from './layout.js';

const STYLES = { heading: [1, 22], supported: [32, 39], caution: [33, 39] } as const;

/** Text in a style, if colour was asked for. It comes after the layout, which counts characters. */
export function paint(text: string, style: keyof typeof STYLES, { color }: TextOptions): string {
  const [on, off] = STYLES[style];
  return color ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}

/** A block with its headings, the lines that are not indented, in a style. */
export function paintHeadings(
  lines: readonly string[],
  style: keyof typeof STYLES,
  options: TextOptions,
): string[] {
  return lines.map((line) => (line.startsWith(' ') ? line : paint(line, style, options)));
}
