import { ParetianError } from '@paretian/core';
import { checkDistortion, type Distortion } from '../distortions.js';
import { describedWeights, type Weight, type Weights } from './weights.js';

const MOST_HALVINGS = 960;
/** A difference from 1 that is this small still has nine digits. */
const LEAST_DIFFERENCE = 2 ** -22;

/** The weights of a distortion, which is checked: g itself above, and 1 − g(1 − s) below. */
export function distortionWeights(g: Distortion): Weights {
  const exact = describedWeights(g);
  if (exact) return exact;
  checkDistortion(g);
  const top = g(1);
  return [probedWeight(g), probedWeight(g.complement ?? ((s) => top - g(1 - s)))];
}

/** A user's function as far as it keeps its digits, and from there the power that it has become. */
function probedWeight(w: (s: number) => number): Weight {
  const logAt = (logS: number) => {
    const value = w(Math.exp(logS));
    if (!Number.isNaN(value)) return Math.log(Math.max(value, 0));
    throw new ParetianError('invalid-option', `The distortion gives NaN at ${Math.exp(logS)}.`);
  };
  const at = (halvings: number) => w(2 ** -halvings);
  let depth = 0;
  while (depth < MOST_HALVINGS && at(depth + 1) > 2 ** -MOST_HALVINGS) depth++;

  const vanishes = !(at(depth + 1) > 0);
  // A function that ends abruptly, well above rounding, gives the far tail no weight on purpose.
  if (vanishes && depth < 50 && at(depth) > 1e-13) {
    return { power: 0, logFactor: logAt };
  }
  // Otherwise it was written as a difference, such as 1 − (1 − s)², which cancels.
  if (vanishes) {
    while (depth > 4 && Math.min(2 ** -depth, at(depth)) < LEAST_DIFFERENCE) depth--;
  }

  // ln w = constant + power × ln s + slope × s, through three points.
  const stride = vanishes ? 2 : Math.ceil(depth / 16);
  const [first, second, third] = [0, 1, 2].map((i) => at(Math.max(depth - i * stride, 0)));
  const [near, next] = [Math.log(second / first), Math.log(third / second)];
  const bend = vanishes ? (next - near) / 9 : 0;
  const measured = (near - 3 * bend) / (stride * Math.LN2);
  const whole = Math.round(measured);
  const power = Math.abs(measured - whole) < (vanishes ? 1e-7 : 1e-14) ? whole : measured;

  const logFloor = -depth * Math.LN2;
  const atFloor = Math.log(first) - power * logFloor;
  return {
    power,
    logFactor: (logS) =>
      logS > logFloor ? logAt(logS) - power * logS : atFloor + bend * Math.expm1(logS - logFloor),
  };
}
