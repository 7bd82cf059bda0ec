import * as Plot from '@observablehq/plot';
import { formatNumber } from '../numbers.js';
import { printable } from '../text/layout.js';
import { placeable } from './axis.js';
import type { ContourLayer, ChartLayer, Panel } from './figure.js';
import type { Paint } from './legend.js';
import { levelCurves } from './level-curves.js';
import { BACKGROUND, BAND_OPACITY, BAR_OPACITY, FONT_SIZE, LINE_WIDTH } from './theme.js';

/** Beyond this many, points are drawn smaller. */
const FEW_POINTS = 100;

/** A layer as marks of Observable Plot. */
export function marksOf(layer: ChartLayer, panel: Panel, { color, dashes }: Paint): Plot.Markish {
  const stroke = { stroke: color, strokeWidth: LINE_WIDTH, strokeDasharray: dashes };
  if (layer.type === 'contours') return contourMarks(layer, stroke);
  if (layer.type === 'rule') {
    const rule = layer.axis === 'x' ? Plot.ruleX : Plot.ruleY;
    return rule(placeable([layer.at], panel[layer.axis]), { ...stroke, strokeWidth: 1.2 });
  }
  if (layer.type === 'bars') {
    const edges = placeable(layer.edges, panel.x);
    const y2 = placeable(layer.y, panel.y);
    const box = { x1: edges.subarray(0, -1), x2: edges.subarray(1), y1: withinReach(0, panel), y2 };
    return Plot.rect(y2, { ...box, insetLeft: 0.5, fill: color, fillOpacity: BAR_OPACITY });
  }
  const x = placeable(layer.x, panel.x);
  if (layer.type === 'band') {
    // An end that is infinite, or below a log axis, runs off the panel.
    const [y1, y2] = [layer.lower, layer.upper].map((ends) =>
      Float64Array.from(ends, (end) => withinReach(end ?? NaN, panel)),
    );
    const outline = layer.outlined && { ...stroke, strokeWidth: LINE_WIDTH / 2 };
    return Plot.areaY(x, { x, y1, y2, fill: color, fillOpacity: BAND_OPACITY, ...outline });
  }
  const y = placeable(layer.y, panel.y);
  if (layer.type === 'line') {
    return Plot.line(x, { x, y, ...stroke, ...(layer.thin && { strokeWidth: LINE_WIDTH / 2 }) });
  }
  return Plot.dot(x, { x, y, fill: color, r: x.length > FEW_POINTS ? 1.9 : 3 });
}

function withinReach(value: number, { y: { domain = [0, 1], scale } }: Panel): number {
  const [low, high] = [Math.min(...domain), Math.max(...domain)];
  const [least, most] =
    scale === 'log' ? [low / 1e3, high * 1e3] : [low - 10 * (high - low), high + 10 * (high - low)];
  return Math.min(Math.max(value, least), most);
}

function contourMarks(layer: ContourLayer, stroke: Plot.LineOptions): Plot.Markish {
  const levels = layer.levels.map((level) => levelCurves(layer, level));
  const labels = levels.flatMap((curves, i) => {
    const longest = curves.toSorted((a, b) => b.length - a.length).at(0);
    if (!longest) return [];
    // Staggered along the curves, so that the labels of near levels do not meet.
    const at = longest[Math.floor((longest.length * (i + 1)) / (levels.length + 1))];
    const text = printable(layer.levelLabels?.[i] ?? formatNumber(layer.levels[i]));
    const halo = { stroke: BACKGROUND, strokeWidth: 4 };
    return Plot.text([at], {
      text: () => text,
      fill: 'currentColor',
      fontSize: FONT_SIZE - 1,
      ...halo,
    });
  });
  return [...levels.flat().map((curve) => Plot.line(curve, stroke)), ...labels];
}
