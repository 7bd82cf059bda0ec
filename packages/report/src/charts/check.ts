import { ParetianError } from '@paretian/core';
import type { Axis, Figure, ChartLayer } from './figure.js';

const MIN_WIDTH = 280;

/** Refuses a figure that would be drawn wrongly, naming the part at fault. */
export function checkFigure({ title, panels, columns = 1 }: Figure, width: number): void {
  const faults = [
    !(width >= MIN_WIDTH && width < Infinity) &&
      `the width must be at least ${MIN_WIDTH} pixels, not ${width}`,
    !(Number.isInteger(columns) && columns > 0) && `columns must be a count, not ${columns}`,
    panels.length === 0 && 'it has no panel',
    ...panels.flatMap(({ x, y, layers }) => [
      axisFault(x),
      axisFault(y),
      ...layers.map(layerFault),
    ]),
  ];
  const fault = faults.find(Boolean);
  if (fault) throw new ParetianError('invalid-option', `Cannot draw "${title}": ${fault}.`);
}

function axisFault({ label, domain, scale }: Axis): string | false {
  if (!domain) return false;
  const least = scale === 'log' ? 0 : -Infinity;
  if (domain.every((end) => end > least && end < Infinity) && domain[0] !== domain[1]) return false;
  const kind = scale === 'log' ? 'positive' : 'finite';
  return `the axis "${label}" needs two distinct, ${kind} ends, not ${domain.join(' and ')}`;
}

function layerFault(layer: ChartLayer): string | false {
  const { color = 'neutral', label = layer.type } = layer;
  if (color !== 'neutral' && !(Number.isInteger(color) && color >= 0)) {
    return `the color of "${label}" must be a whole number from 0 or "neutral", not ${color}`;
  }
  if (layer.type === 'rule') return false;
  if (layer.type === 'bars') {
    const [bars, edges] = [layer.y.length, layer.edges.length];
    return (
      edges !== bars + 1 && `the ${bars} bars of "${label}" need ${bars + 1} edges, not ${edges}`
    );
  }
  if (layer.type === 'contours' && layer.z.length !== layer.y.length) {
    return `"${label}" has ${layer.y.length} values of y, but ${layer.z.length} rows of z`;
  }
  const series =
    layer.type === 'band' ? [layer.lower, layer.upper] : 'z' in layer ? layer.z : [layer.y];
  const odd = series.find(({ length }) => length !== layer.x.length);
  return !!odd && `"${label}" has ${layer.x.length} values of x, but ${odd.length} to go with them`;
}
