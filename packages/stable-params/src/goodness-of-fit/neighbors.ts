import { stable, type StableLaw } from '@paretian/stable-dist';
import {
  ALPHA,
  BETA,
  COORDINATES,
  LOG_SCALE,
  withPinned,
  type Model,
  type Point,
} from '../likelihood/model.js';

const STEP = 1e-6;

export function lawAt([alpha, beta, logScale, location]: Point): StableLaw {
  return stable({ alpha, beta, scale: Math.exp(logScale), location, parameterization: 'S0' });
}

/** A parameter on its boundary counts as given: small changes of the data leave it there. */
export function neighborsOf(model: Model, point: Point): StableLaw[] {
  const isNormal = point[ALPHA] === 2;
  const onBoundary = [isNormal, isNormal || Math.abs(point[BETA]) === 1, false, false];
  const fitted = COORDINATES.filter((i) => model.pinned[i] === undefined && !onBoundary[i]);
  const steps = [
    point[ALPHA] > 1 ? -STEP : STEP,
    point[BETA] > 0 ? -STEP : STEP,
    STEP,
    STEP * Math.exp(point[LOG_SCALE]),
  ];
  return fitted.map((i) => lawAt(withPinned(model, point.with(i, point[i] + steps[i]))));
}
