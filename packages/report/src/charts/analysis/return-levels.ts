import type { AnyAnalysis } from '@paretian/analysis';
import { ParetianError } from '@paretian/core';
import { formatPercent } from '../../numbers.js';
import { routesOf } from '../../return-levels.js';
import type { Panel } from '../figure.js';
import { MOST_LINEAR_RATIO, STYLES, type Content } from './subject.js';

/** A band that reaches beyond this many times the height of the curve is cut, to keep the dots apart. */
const MOST_HEIGHT = 2;

export function returnLevelFigure(analysis: AnyAnalysis, label: string | undefined): Content {
  const routes = routesOf(analysis);
  if (routes.length === 0) {
    const message =
      'The return-level chart needs an analysis with return levels. Give it a returnPeriod.';
    throw new ParetianError('invalid-data', message);
  }
  // The routes share their axes, so that they can be compared.
  const drawn = routes.flatMap(({ curve, observed }) => [...curve, ...observed]);
  const [periods, values] = [drawn.map(({ period }) => period), drawn.map(({ value }) => value)];
  const intervals = routes.flatMap(({ curve }) => curve.flatMap(({ interval }) => interval ?? []));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const isWide = least > 0 && most > MOST_LINEAR_RATIO * least;
  const floor = isWide ? least / MOST_HEIGHT : least - (most - least) / 4;
  const low = Math.max(floor, Math.min(least, ...intervals.map(({ lower }) => lower)));
  const high = Math.min(
    Math.max(most, ...intervals.map(({ upper }) => upper)),
    low + MOST_HEIGHT * (most - low),
  );
  const notes = [label ?? [], analysis.options.tail === 'lower' ? 'negated' : []].flat().join(', ');
  const band = `${formatPercent(analysis.options.confidence)} interval`;
  const panels = routes.map(({ label: title, curve, observed }): Panel => {
    const x = curve.map(({ period }) => period);
    const endsAt = (end: 'lower' | 'upper') =>
      curve.map(({ interval }) => (interval ? Math.max(low, Math.min(high, interval[end])) : null));
    const { color } = STYLES.gpd;
    return {
      title,
      x: {
        label: 'Return period (years)',
        scale: 'log',
        domain: [Math.min(...periods), Math.max(...periods)],
      },
      y: {
        label: notes ? `Return level (${notes})` : 'Return level',
        scale: isWide ? 'log' : 'linear',
        domain: [low, high],
      },
      layers: [
        { type: 'band', label: band, color, x, lower: endsAt('lower'), upper: endsAt('upper') },
        { type: 'line', label: 'Fit', color, x, y: curve.map(({ value }) => value) },
        {
          type: 'points',
          ...STYLES.data,
          x: observed.map(({ period }) => period),
          y: observed.map(({ value }) => value),
        },
      ],
    };
  });
  const caption =
    'The level that is passed once in each period. The dots are the data, at the periods that ' +
    'their ranks give them, and follow the line if the fit is good. A band that reaches the edge ' +
    'goes on beyond it.';
  return { title: 'Return levels', caption, panels };
}
