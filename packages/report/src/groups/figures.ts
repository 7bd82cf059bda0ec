import type { Estimate } from '@paretian/core';
import type { Panel } from '../charts/figure.js';
import type { ReportFigure } from '../html/options.js';
import { formatNumber } from '../numbers.js';
import { printable } from '../text/layout.js';
import { isEstimate, shownKey, type GroupTable } from './table.js';

const MOST_NAMED = 16;
const MOST_DRAWN = 150;
const LONGEST_NAME = 16;
/** One vast interval must not squeeze the others: the axis goes this many spans beyond the estimates. */
const REACH = 2;

interface Entry extends Estimate {
  readonly key: string;
}

/** A chart for each estimated column: every group's figure with its interval. */
export function groupFigures({ by, columns, rows }: GroupTable): ReportFigure[] {
  const isInTime = rows.every(({ key }) => /^\d{4}(-\d\d)*$/.test(key));
  return columns.flatMap(({ name, label }) => {
    const all = rows.flatMap(({ key, values }) => {
      const estimate = values.get(name);
      return isEstimate(estimate) && Number.isFinite(estimate.value) ? [{ key, ...estimate }] : [];
    });
    if (label === undefined || all.length === 0) return [];
    all.sort((a, b) => (isInTime ? a.key.localeCompare(b.key) : b.value - a.value));
    const drawn = spread(all, MOST_DRAWN);
    const caption = [
      `A dot is a group's estimate and a line its interval, ${isInTime ? 'in the order of the keys' : 'the largest first'}.`,
      'A line that reaches the edge goes on beyond it.',
      drawn.length < all.length &&
        `${drawn.length} of the ${formatNumber(all.length)} groups are drawn, evenly spaced in that order.`,
      all.length < rows.length && 'Groups with no finite figure are left out.',
    ]
      .filter(Boolean)
      .join(' ');
    const title = `${label} by ${by}`;
    return [{ title, caption, figure: { title, caption, panels: [panelOf(drawn, label, by)] } }];
  });
}

/** At most so many items, evenly spaced, the first and the last among them. */
function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  const step = (items.length - 1) / (most - 1);
  return Array.from({ length: most }, (_, i) => items[Math.round(i * step)]);
}

function panelOf(entries: readonly Entry[], label: string, by: string): Panel {
  const values = entries.map(({ value }) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const span = Math.max(most - least, Math.abs(most), Math.abs(least)) || 1;
  const intervals = entries.map(({ value, interval }) => [
    interval?.lower ?? value,
    interval?.upper ?? value,
  ]);
  const finite = [...values, ...intervals.flat().filter(Number.isFinite)];
  const low = Math.max(Math.min(...finite), least - REACH * span);
  const high = Math.min(Math.max(...finite), most + REACH * span);
  const room = (high - low || span) / 20;
  const domain = [low - room, high + room] as const;
  const ends = intervals.map((pair) =>
    pair.map((end) => Math.min(Math.max(end, domain[0]), domain[1])),
  );
  const stride = Math.ceil(entries.length / MOST_NAMED);
  const ticks = entries
    .map(({ key }, at) => ({ at, label: shortened(printable(shownKey(key))) }))
    .filter(({ at }) => at % stride === 0);
  return {
    x: { label, domain },
    y: { label: by, domain: [entries.length - 0.4, -0.6], ticks },
    layers: [
      {
        type: 'line',
        color: 0,
        thin: stride > 3,
        x: ends.flatMap((pair) => [...pair, null]),
        y: ends.flatMap((_, at) => [at, at, null]),
      },
      { type: 'points', color: 0, x: values, y: [...entries.keys()] },
    ],
  };
}

const shortened = (name: string) =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
