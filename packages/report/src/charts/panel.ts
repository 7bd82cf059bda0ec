import * as Plot from '@observablehq/plot';
import { domainOf, keptApart, ticksOf } from './axis.js';
import type { Panel } from './figure.js';
import type { Painter } from './legend.js';
import { marksOf } from './marks.js';
import { element, textElement } from './markup.js';
import { fitted, GRID, NEUTRAL, textWidth } from './theme.js';

/** What a panel is drawn with. */
export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly paint: Painter;
  /** The page's document, or a light one. */
  readonly document: unknown;
}

/** As much of an SVG element as is used here. */
interface Drawn {
  readonly children: Iterable<{ readonly tagName: string; readonly outerHTML: string }>;
}

/** The markup of one panel, with its top left corner at the origin. */
export function drawPanel(given: Panel, { width, height, paint, document }: Canvas): string {
  const x = { ...given.x, domain: domainOf(given.x, 'x', given.layers) };
  const y = { ...given.y, domain: domainOf(given.y, 'y', given.layers) };
  const yTicks = ticksOf(y, y.domain, Math.max(3, Math.floor(height / 55)));
  const left = Math.ceil(32 + Math.max(22, ...[...yTicks.values()].map((text) => textWidth(text))));
  const [top, right, bottom] = [given.title === undefined ? 10 : 28, 22, 44];
  const frame = { x: left, y: top, width: width - left - right, height: height - top - bottom };
  const xTicks = keptApart(
    ticksOf(x, x.domain, Math.max(3, Math.floor(width / 85))),
    x,
    frame,
    width,
  );

  function plot(marks: Plot.Markish[]): string {
    const drawn = Plot.plot({
      ...({ document } as Plot.PlotOptions),
      ...{
        width,
        height,
        marginLeft: left,
        marginTop: top,
        marginRight: right,
        marginBottom: bottom,
      },
      x: { type: x.scale ?? 'linear', domain: x.domain, axis: null },
      y: { type: y.scale ?? 'linear', domain: y.domain, axis: null },
      marks,
    }) as unknown as Drawn;
    const parts = [...drawn.children].filter(({ tagName }) => tagName.toLowerCase() !== 'style');
    return parts.map(({ outerHTML }) => outerHTML).join('');
  }

  const grid = { stroke: GRID, strokeOpacity: 1 };
  const labelled = (ticks: Map<number, string>) => ({
    // As `tickFormat`, Plot would drop some labels of a log axis.
    text: (tick: number) => ticks.get(tick),
    tickSize: 4,
    label: null,
  });
  const axes = plot([
    Plot.gridX([...xTicks.keys()], grid),
    Plot.gridY([...yTicks.keys()], grid),
    Plot.frame({ stroke: NEUTRAL }),
    Plot.axisX([...xTicks.keys()], labelled(xTicks)),
    Plot.axisY([...yTicks.keys()], labelled(yTicks)),
  ]);
  const data = plot(given.layers.map((layer) => marksOf(layer, { ...given, x, y }, paint(layer))));
  return element(
    'g',
    {
      // The figure is one named image, and Plot's names for its marks ("line") are not valid ARIA.
      'aria-hidden': 'true',
      'text-anchor': 'middle',
      'data-frame': Object.values(frame).join(' '),
      'data-x-scale': x.scale ?? 'linear',
      'data-x-domain': x.domain.join(' '),
      'data-y-scale': y.scale ?? 'linear',
      'data-y-domain': y.domain.join(' '),
    },
    given.title === undefined
      ? ''
      : textElement(given.title, { x: left, y: 19, 'font-weight': 600, 'text-anchor': 'start' }),
    axes,
    // An inner viewport clips with no id, which two charts on one page could share.
    element('svg', { ...frame, viewBox: Object.values(frame).join(' '), overflow: 'hidden' }, data),
    textElement(fitted(x.label, frame.width + 2 * right), {
      x: left + frame.width / 2,
      y: height - 9,
    }),
    textElement(fitted(y.label, frame.height + 2 * top), {
      transform: `translate(13,${top + frame.height / 2}) rotate(-90)`,
    }),
  );
}
