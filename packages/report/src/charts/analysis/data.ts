import type { Panel } from '../figure.js';
import { ascendingSet } from './grids.js';
import type { Content, Subject } from './subject.js';

const STRETCHES = 500;
const MOST_DOTS = 100;

/** The values in their order, and under a filter the residuals too. */
export function dataFigure(subject: Subject): Content {
  const { analysis, given, givenLabel, sample, label } = subject;
  const times = subject.times && runsForward(subject.times) ? subject.times : undefined;
  const thinned =
    given.n > 2 * STRETCHES
      ? ` The least and the greatest of each of ${STRETCHES} stretches are drawn, so no extreme is lost.`
      : '';
  const filtered = analysis.garch
    ? ' The other charts describe the residuals of the GARCH filter, which should show no bursts.'
    : '';
  return {
    title: 'The data',
    caption:
      'The values in their order. Lone spikes point to a heavy tail; spikes that come in bursts ' +
      `mean that the values are not independent.${filtered}${thinned}`,
    panels: analysis.garch
      ? [
          { title: 'As given', ...sequencePanel(given.values, givenLabel, times) },
          { title: 'After the GARCH filter', ...sequencePanel(sample.values, label, times) },
        ]
      : [sequencePanel(given.values, givenLabel, times)],
  };
}

function runsForward(times: ArrayLike<number>): boolean {
  for (let i = 1; i < times.length; i++) if (times[i] < times[i - 1]) return false;
  return times[0] < times[times.length - 1];
}

function sequencePanel(values: Float64Array, label: string, times?: ArrayLike<number>): Panel {
  const places = extremePlaces(values);
  const xOf = (i: number) => (times ? times[i] : i + 1);
  const series = { color: 0, x: places.map(xOf), y: places.map((i) => values[i]) };
  const isFew = values.length <= MOST_DOTS;
  const [first, last] = [xOf(0), xOf(values.length - 1)];
  const room = (last - first + 1) / 100;
  const domain = [first - room, last + room] as const;
  return {
    x: times ? { label: 'Date', ticks: 'dates', domain } : { label: 'Observation', domain },
    y: { label },
    layers: [
      { type: 'line', thin: true, ...series },
      ...(isFew ? [{ type: 'points', ...series } as const] : []),
    ],
  };
}

/** Where the least and the greatest value of each stretch stand. */
export function extremePlaces(values: Float64Array): number[] {
  const n = values.length;
  if (n <= 2 * STRETCHES) return [...values.keys()];
  const places = [];
  for (let stretch = 0; stretch < STRETCHES; stretch++) {
    const start = Math.floor((stretch * n) / STRETCHES);
    const end = Math.floor(((stretch + 1) * n) / STRETCHES);
    let [least, greatest] = [start, start];
    for (let i = start + 1; i < end; i++) {
      if (values[i] < values[least]) least = i;
      if (values[i] > values[greatest]) greatest = i;
    }
    places.push(least, greatest);
  }
  return ascendingSet(places);
}
