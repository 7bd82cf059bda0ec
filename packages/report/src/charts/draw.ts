import { wrap } from '../text/layout.js';
import { checkFigure } from './check.js';
import type { Figure } from './figure.js';
import { createPainter, drawLegend } from './legend.js';
import { element, escapeMarkup, textElement, translated } from './markup.js';
import { drawPanel } from './panel.js';
import * as theme from './theme.js';

/** How a figure is laid out. */
export interface DrawOptions {
  /** In pixels: 640 for one panel and 920 for more. Where it is narrow, panels are stacked. */
  readonly width?: number;
  /** `false` leaves the title and the caption to the page. Screen readers still get them. */
  readonly titled?: boolean;
}

const MARGIN = 12;
const MIN_PANEL_WIDTH = 280;
const TITLE_SIZE = 15;

/**
 * A figure as the text of an SVG file, which can also stand inside a page. It is dark on white
 * unless the page sets the CSS variables `--paretian-text`, `--paretian-background`,
 * `--paretian-grid`, `--paretian-neutral` and `--paretian-color-0` to `--paretian-color-6`.
 *
 * @example
 * ```ts
 * import { drawFigure } from '@paretian/report/charts';
 *
 * const layers = [{ type: 'line', label: 'Pareto', x: [1, 100], y: [1, 0.001] }] as const;
 * const x = { label: 'Loss', scale: 'log' } as const;
 * const y = { label: 'Share above', scale: 'log' } as const;
 * const svg = await drawFigure({ title: 'A tail', panels: [{ x, y, layers }] });
 * ```
 */
export async function drawFigure(figure: Figure, options: DrawOptions = {}): Promise<string> {
  const { title, caption, panels } = figure;
  const { width = panels.length > 1 ? 920 : 640, titled = true } = options;
  checkFigure(figure, width);
  const inner = width - 2 * MARGIN;
  const room = Math.max(1, Math.floor(inner / MIN_PANEL_WIDTH));
  const columns = Math.min(figure.columns ?? 2, panels.length, room);
  const panelWidth = Math.floor(inner / columns);
  const panelHeight = Math.round(Math.min(400, Math.max(240, 0.68 * panelWidth)));

  const layers = panels.flatMap((panel) => panel.layers);
  const paint = createPainter(layers);
  const canvas = { width: panelWidth, height: panelHeight, paint, document: await loadDocument() };
  const placed = panels.map((panel, i) =>
    translated(
      (i % columns) * panelWidth,
      Math.floor(i / columns) * panelHeight,
      drawPanel(panel, canvas),
    ),
  );
  const blocks = [
    paragraph(titled ? title : undefined, inner, TITLE_SIZE, { 'font-weight': 600 }),
    drawLegend(layers, paint, inner),
    { markup: placed.join(''), height: Math.ceil(panels.length / columns) * panelHeight },
    paragraph(titled ? caption : undefined, inner, theme.FONT_SIZE, { fill: theme.NEUTRAL }),
  ].filter((block) => block.height > 0);

  let height = MARGIN;
  const stacked = blocks.map((block) => {
    const markup = translated(MARGIN, height, block.markup);
    height += block.height + 4;
    return markup;
  });
  height += MARGIN / 2;
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      class: theme.CLASS_NAME,
      role: 'img',
      'aria-label': title,
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      color: theme.TEXT,
      fill: 'currentColor',
      'font-family': theme.FONT_FAMILY,
      'font-size': theme.FONT_SIZE,
    },
    caption === undefined ? '' : element('desc', {}, escapeMarkup(caption)),
    element('style', {}, theme.styleSheet()),
    element('rect', { width, height, fill: theme.BACKGROUND }),
    ...stacked,
  );
}

function paragraph(
  text: string | undefined,
  width: number,
  size: number,
  style: Record<string, string | number>,
) {
  const lines = text ? wrap(text, width / theme.textWidth(' ', size)) : [];
  const leading = Math.round(1.4 * size);
  const drawn = lines.map((line, i) => textElement(line, { y: size + i * leading }));
  const markup = element('g', { 'font-size': size, ...style }, ...drawn);
  return { markup, height: lines.length * leading };
}

/** A page has its own document, so the light one is loaded only in Node and in workers. */
async function loadDocument(): Promise<unknown> {
  if ('document' in globalThis) return Reflect.get(globalThis, 'document');
  const { DOMParser } = await import('linkedom/worker');
  return new DOMParser().parseFromString('<html></html>', 'text/html');
}
