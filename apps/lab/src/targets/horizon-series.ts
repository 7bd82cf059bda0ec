// Series for the targets of a horizon. They share nothing with the library but its uniform numbers.
import type { Random } from '@paretian/numerics';

type Noise = (random: Random) => number;

/** What a process carries from one step to the next. */
export interface State {
  variance: number;
  last: number;
}

/** Draws the next value, and moves the state on. */
export type Process = (state: State, random: Random) => number;

/** Student's law with variance 1, by the polar method of Bailey (1994). */
export const student =
  (degrees: number): Noise =>
  (random) => {
    const radius = Math.sqrt((degrees - 2) * (random.uniform() ** (-2 / degrees) - 1));
    return radius * Math.cos(2 * Math.PI * random.uniform());
  };

/** Student's law with 6 degrees, stretched by 1 / xi below 0 and by xi above, and standardised. */
export function skewedStudent(xi: number): Noise {
  const symmetric = student(6);
  const MEAN_SIZE = 0.75;
  const mean = MEAN_SIZE * (xi - 1 / xi);
  const spread = Math.sqrt(xi ** 2 + xi ** -2 - 1 - mean ** 2);
  return (random) => {
    const side = random.uniform() < 1 / (1 + xi ** 2) ? -1 / xi : xi;
    return (side * Math.abs(symmetric(random)) - mean) / spread;
  };
}

/** GJR with the weights of a stock index, and an autoregressive mean if `memory` is not 0. */
export const gjr =
  (noise: Noise, memory = 0): Process =>
  (state, random) => {
    const shock = Math.sqrt(state.variance) * noise(random);
    state.variance = 0.02 + (shock < 0 ? 0.14 : 0.02) * shock ** 2 + 0.89 * state.variance;
    state.last = memory * state.last + shock;
    return 0.03 + state.last;
  };

/** The log of the variance has a noise of its own, which no filter of the values can see. */
export const stochasticVolatility: Process = (state, random) => {
  const value = Math.sqrt(state.variance) * random.normal();
  state.variance = Math.exp(0.97 * Math.log(state.variance) + 0.2 * random.normal());
  return value;
};

export const independent =
  (noise: Noise): Process =>
  (_, random) =>
    noise(random);
