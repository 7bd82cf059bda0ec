import { formatPowerOfTen } from '../numbers.js';
import type { Axis, Coordinates, ChartLayer } from './figure.js';
import { textWidth } from './theme.js';
import { timeTicks } from './time-ticks.js';

export type Domain = readonly [number, number];

const PADDING = 0.04;
const MOST_TICKS_ASKED = 8;

/** The values as numbers, with NaN for those that the axis has no place for. */
export function placeable(values: Coordinates, axis: Axis): Float64Array {
  const least = axis.scale === 'log' ? 0 : -Infinity;
  return Float64Array.from(values, (v) => (v !== null && v > least && v < Infinity ? v : NaN));
}

/** The axis's own domain, or the range of the layers, with a little room above and below. */
export function domainOf(axis: Axis, name: 'x' | 'y', layers: readonly ChartLayer[]): Domain {
  if (axis.domain) return axis.domain;
  let [low, high] = [Infinity, -Infinity];
  for (const values of layers.flatMap((layer) => coordinatesOf(layer, name))) {
    for (const value of placeable(values, axis)) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  const isLog = axis.scale === 'log';
  if (low > high) return isLog ? [1, 10] : [0, 1];
  if (low === high) {
    const room = Math.abs(low) / 2 || 1;
    return [low - room, high + room];
  }
  const needsRoom = name === 'y' || layers.some(({ type }) => type === 'points' || type === 'rule');
  if (!needsRoom) return [low, high];
  const factor = high ** PADDING / low ** PADDING;
  const room = PADDING * high - PADDING * low;
  return isLog ? [low / factor, high * factor] : [low - room, high + room];
}

function coordinatesOf(layer: ChartLayer, name: 'x' | 'y'): Coordinates[] {
  if (layer.type === 'rule') return layer.axis === name ? [[layer.at]] : [];
  if (layer.type === 'band') return name === 'x' ? [layer.x] : [layer.lower, layer.upper];
  if (layer.type === 'bars') return name === 'x' ? [layer.edges] : [[0], layer.y];
  return [layer[name]];
}

/** Round values inside the domain, about `count` of them, with their labels. */
export function ticksOf(axis: Axis, domain: Domain, count: number): Map<number, string> {
  const [low, high] = [Math.min(...domain), Math.max(...domain)];
  if (axis.ticks === 'dates') return new Map(timeTicks(low, high, count));
  if (axis.ticks) return new Map(axis.ticks.map(({ at, label }) => [at, label]));
  const isLog = axis.scale === 'log' && high / low >= 8;
  const values = isLog ? logTicks(low, high, count) : linearTicks(low, high, count);
  const inside = values.filter((value) => value >= low && value <= high);
  // Fewer than three labels do not show how an axis runs.
  if (inside.length < 3 && count < MOST_TICKS_ASKED) return ticksOf(axis, domain, count + 1);
  const sizes = inside.map(Math.abs).filter((size) => size > 0);
  const isPlain = Math.min(...sizes) >= 1e-4 && Math.max(...sizes) < 1e6;
  const label = isPlain ? plainLabel : formatPowerOfTen;
  return new Map(inside.map((value) => [value, label(value).replace('-', '−')]));
}

/** The labels of a horizontal axis, thinned where long ones would meet, as they do far from zero. */
export function keptApart(
  ticks: Map<number, string>,
  { domain, scale, ticks: given }: Axis & { domain: Domain },
  frame: { x: number; width: number },
  width: number,
): Map<number, string> {
  if (given) return ticks;
  const place = scale === 'log' ? Math.log : Number;
  const [from, to] = domain.map(place);
  const placed = [...ticks].map(([at, label]) => ({
    tick: [at, label] as const,
    x: frame.x + (frame.width * (place(at) - from)) / (to - from),
    // Digits are wider than the average letter.
    half: 0.55 * textWidth(label),
  }));
  const inside = placed.filter(({ x, half }) => x >= half && x + half <= width);
  const isApart = (some: typeof placed) =>
    some.slice(1).every(({ x, half }, i) => Math.abs(x - some[i].x) >= half + some[i].half);
  for (let stride = 1; ; stride++) {
    const kept = inside.filter((_, i) => i % stride === 0);
    if (isApart(kept)) return new Map(kept.map(({ tick }) => tick));
  }
}

function linearTicks(low: number, high: number, count: number): number[] {
  const rough = (high - low) / count;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => 1.4 * multiple * decade >= rough) ?? 10);
  const first = Math.floor(low / step);
  const length = Math.min(Math.ceil(high / step) - first + 1, 3 * count);
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}

function logTicks(low: number, high: number, count: number): number[] {
  const decades = Math.log10(high) - Math.log10(low);
  const stride = Math.ceil(decades / (count + 1));
  const multiples = 3 * decades <= count + 1 ? [1, 2, 5] : decades < 2 ? [1, 3] : [1];
  const ticks = [];
  let power = stride * Math.floor(Math.log10(low) / stride);
  for (; power <= Math.log10(high); power += stride) {
    ticks.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  return ticks;
}

const plainLabel = (value: number) => value.toLocaleString('en-US', { maximumFractionDigits: 15 });
