/** Okabe and Ito's colours, which colour-blind readers can tell apart, with wine for their yellow. */
export const PALETTE = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#882255',
] as const;

export const TEXT = '#1f2328';
export const NEUTRAL = '#656d76';
export const GRID = '#e4e7eb';
export const BACKGROUND = '#ffffff';

export const CLASS_NAME = 'paretian-chart';
export const FONT_FAMILY = 'system-ui, sans-serif';
export const FONT_SIZE = 12;
export const LINE_WIDTH = 1.6;
export const BAND_OPACITY = 0.2;
export const BAR_OPACITY = 0.35;
export const DASHES = '5 4';

/** A generous guess, since no font can be measured outside a browser. */
export function textWidth(text: string, size = FONT_SIZE): number {
  const wideLetters = text.match(/[mwMW%]/g)?.length ?? 0;
  return size * (0.58 * text.length + 0.35 * wideLetters);
}

/** The text, cut short with an ellipsis where it would be wider than `width`. */
export function fitted(text: string, width: number): string {
  // The guess of a width is generous, and a label that just fits should stay whole.
  const room = 1.1 * width;
  if (textWidth(text) <= room) return text;
  const kept = Array.from(text).slice(0, Math.floor(room / textWidth(' ')));
  while (kept.length > 0 && textWidth(`${kept.join('')}…`) > room) kept.pop();
  return `${kept.join('')}…`;
}

/**
 * Colours are written as attributes, which every viewer reads. These rules let a page replace each
 * through a CSS variable.
 */
export function styleSheet(): string {
  const colors = {
    text: TEXT,
    neutral: NEUTRAL,
    grid: GRID,
    background: BACKGROUND,
    ...Object.fromEntries(PALETTE.map((color, i) => [`color-${i}`, color])),
  };
  const rules = Object.entries(colors).flatMap(([name, color]) =>
    ['fill', 'stroke'].map(
      (paint) => `.${CLASS_NAME} [${paint}='${color}']{${paint}:var(--paretian-${name},${color})}`,
    ),
  );
  return [`.${CLASS_NAME}{color:var(--paretian-text,${TEXT})}`, ...rules].join('');
}
