import type { Backtest, BacktestLevel } from '@paretian/risk-measures';
import { extremePlaces } from '../charts/analysis/data.js';
import { ascendingSet } from '../charts/analysis/grids.js';
import type { Axis, ChartLayer } from '../charts/figure.js';
import type { ReportFigure } from '../html/options.js';
import { formatPercent } from '../numbers.js';
import { exceedancesOf, measuresOf, rowOf } from './words.js';

const MOST_LEGIBLE = 250;

/** For each probability: the forecasts of the leading model, and the running count of every model. */
export function backtestFigures(levels: readonly BacktestLevel[]): ReportFigure[] {
  const models = levels[0].backtests.map(({ model }) => model);
  return levels.flatMap((level) => {
    const [leader] = level.backtests;
    const from = leader.backtest.trafficLight?.latest.first ?? 0;
    // The stretch of the traffic light gets its own chart where the whole is too dense to show it.
    const latest = from > MOST_LEGIBLE ? [forecastFigure(leader, from)] : [];
    return [forecastFigure(leader, 0), ...latest, countFigure(level, models)];
  });
}

function timeline(result: Backtest, from = 0) {
  const { times, losses } = result.series;
  const xOf = (i: number) => (times ? times[i] : rowOf(result, i));
  const [first, last] = [xOf(from), xOf(losses.length - 1)];
  const room = (last - first + 1) / 100;
  const domain = [first - room, last + room] as const;
  const x: Axis = times ? { label: 'Date', ticks: 'dates', domain } : { label: 'Row', domain };
  return { x, xOf };
}

function forecastFigure(
  { model, backtest }: BacktestLevel['backtests'][number],
  from: number,
): ReportFigure {
  const { losses, forecasts, shortfalls } = backtest.series;
  const { x, xOf } = timeline(backtest, from);
  const beyond = exceedancesOf(backtest).filter((i) => i >= from);
  const at = (values: Float64Array, places: number[]) => ({
    x: places.map(xOf),
    y: places.map((i) => values[i]),
  });
  function line(label: string, color: number | 'neutral', values: Float64Array): ChartLayer {
    const gaps = [...values.keys()].filter(
      (i) => i > from && Number.isNaN(values[i]) !== Number.isNaN(values[i - 1]),
    );
    const extremes = extremePlaces(values.subarray(from)).map((i) => from + i);
    const places = ascendingSet([...extremes, ...beyond, ...gaps]);
    return { type: 'line', thin: true, label, color, ...at(values, places) };
  }
  const layers: ChartLayer[] = [
    line('Loss', 'neutral', losses),
    ...(shortfalls ? [line('Expected shortfall', 2, shortfalls)] : []),
    line('Value at risk', 0, forecasts),
    { type: 'points', label: 'Exceedance', color: 1, ...at(losses, beyond) },
  ];
  const title = `${from > 0 ? 'The latest losses' : 'Losses'}, and the ${measuresOf(backtest)} (${model})`;
  return {
    title,
    caption:
      from > 0
        ? 'The periods that the traffic light counts.'
        : 'Each forecast was made from earlier values alone. A dot is a loss above its value at risk. ' +
          'Dots should be spread evenly over time, and lie around the shortfall.',
    figure: { title, panels: [{ x, y: { label: 'Loss' }, layers }] },
  };
}

function countFigure({ probability, backtests }: BacktestLevel, models: string[]): ReportFigure {
  const [{ backtest: first }] = backtests;
  const { x, xOf } = timeline(first);
  const last = first.series.losses.length - 1;
  const steps = backtests.map(({ model, backtest }): ChartLayer => {
    const beyond = exceedancesOf(backtest);
    return {
      type: 'line',
      label: model,
      ...(models.includes(model) && { color: models.indexOf(model) }),
      x: [0, ...beyond.flatMap((i) => [i, i]), last].map(xOf),
      y: [0, ...beyond.flatMap((_, count) => [count, count + 1]), beyond.length],
    };
  });
  let due = 0;
  const dues = Float64Array.from(first.series.exceedances, (state) =>
    state === null ? due : (due += 1 - probability),
  );
  const places = extremePlaces(dues);
  const expected: ChartLayer = {
    type: 'line',
    label: 'Expected',
    color: 'neutral',
    dashed: true,
    x: places.map(xOf),
    y: places.map((i) => dues[i]),
  };
  const title = `Exceedances so far, at ${formatPercent(probability)}`;
  return {
    title,
    caption: 'A correct model stays near the dashed line. A steep rise is a cluster.',
    figure: { title, panels: [{ x, y: { label: 'Exceedances' }, layers: [expected, ...steps] }] },
  };
}
