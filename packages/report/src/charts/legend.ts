import type { ChartLayer } from './figure.js';
import { element, textElement, translated } from './markup.js';
import {
  BAND_OPACITY,
  BAR_OPACITY,
  DASHES,
  LINE_WIDTH,
  NEUTRAL,
  PALETTE,
  textWidth,
} from './theme.js';

/** How a layer is drawn. */
export interface Paint {
  readonly color: string;
  readonly dashes: string | undefined;
}

export type Painter = (layer: ChartLayer) => Paint;

const SWATCH = 24;
const ROW_HEIGHT = 19;

/** Gives each label one colour. Once the palette is used up it starts again, dashed. */
export function createPainter(layers: readonly ChartLayer[]): Painter {
  const places = new Map<string | undefined, number | 'neutral'>();
  const taken = new Set(layers.map(({ color }) => color));
  for (const { label, color } of layers) {
    if (label !== undefined && color !== undefined && !places.has(label)) places.set(label, color);
  }
  let next = 0;
  for (const { type, label, color } of layers) {
    if (type === 'rule' || color !== undefined || places.has(label)) continue;
    while (taken.has(next)) next++;
    places.set(label, next++);
  }
  return ({ type, label, color, dashed }) => {
    const isPlainRule = type === 'rule' && label === undefined;
    const place = color ?? (isPlainRule ? undefined : places.get(label)) ?? 'neutral';
    const repeats = place !== 'neutral' && place >= PALETTE.length;
    return {
      color: place === 'neutral' ? NEUTRAL : PALETTE[place % PALETTE.length],
      dashes: (dashed ?? repeats) ? DASHES : undefined,
    };
  };
}

/** One entry for each label, in rows that fit the width. */
export function drawLegend(layers: readonly ChartLayer[], paint: Painter, width: number) {
  const entries: string[] = [];
  let [x, y] = [0, 0];
  for (const label of new Set(layers.flatMap(({ label }) => label ?? []))) {
    const length = SWATCH + 6 + textWidth(label);
    if (x > 0 && x + length > width) [x, y] = [0, y + ROW_HEIGHT];
    const own = layers.filter((layer) => layer.label === label);
    const swatches = new Set(own.map((layer) => swatchOf(layer, paint(layer))));
    entries.push(translated(x, y, ...swatches, textElement(label, { x: SWATCH + 6, y: 13 })));
    x += length + 14;
  }
  return { markup: entries.join(''), height: entries.length > 0 ? y + ROW_HEIGHT : 0 };
}

function swatchOf({ type }: ChartLayer, { color, dashes }: Paint): string {
  if (type === 'points') return element('circle', { cx: SWATCH / 2, cy: 9, r: 3, fill: color });
  if (type === 'band' || type === 'bars') {
    const box = { y: 3, width: SWATCH, height: 12 };
    return element('rect', {
      ...box,
      fill: color,
      'fill-opacity': type === 'band' ? BAND_OPACITY : BAR_OPACITY,
    });
  }
  const stroke = { stroke: color, 'stroke-width': LINE_WIDTH, 'stroke-dasharray': dashes };
  return element('line', { x2: SWATCH, y1: 9, y2: 9, ...stroke });
}
