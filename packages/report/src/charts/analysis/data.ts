import type { Panel } from '../figure.js';
import { ascendingSet } from './grids.js';
import type { Content, Subject } from './subject.js';

const STRETCHES = 500;
const MOST_DOTS = 100;

/** The values in their order, and under a filter the residuals too. */
export function dataFigure({ analysis, given, givenLabel, sample, label }: Subject): Content {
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
          { title: 'As given', ...sequencePanel(given.values, givenLabel) },
          { title: 'After the GARCH filter', ...sequencePanel(sample.values, label) },
        ]
      : [sequencePanel(given.values, givenLabel)],
  };
}

function sequencePanel(values: Float64Array, label: string): Panel {
  const places = extremePlaces(values);
  const series = { color: 0, x: places.map((i) => i + 1), y: places.map((i) => values[i]) };
  const isFew = values.length <= MOST_DOTS;
  const room = values.length / 100;
  return {
    x: { label: 'Observation', domain: [1 - room, values.length + room] },
    y: { label },
    layers: [
      { type: 'line', thin: true, ...series },
      ...(isFew ? [{ type: 'points', ...series } as const] : []),
    ],
  };
}

/** Where the least and the greatest value of each stretch stand. */
function extremePlaces(values: Float64Array): number[] {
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
