import { createRandom, type Random } from '@paretian/numerics';

/** The random choices that make up one case. */
export interface Dice extends Pick<Random, 'shuffle'> {
  /** Both ends included. */
  between(least: number, most: number): number;
  chance(probability: number): boolean;
  pick<T>(items: readonly T[]): T;
}

/** Each case has a stream of its own, so that it can be made again without those before it. */
export function diceOf(seed: number, index: number): Dice {
  const random = createRandom(seed, index);
  return {
    between: (least, most) => least + random.integer(most - least + 1),
    chance: (probability) => random.uniform() < probability,
    pick: (items) => items[random.integer(items.length)],
    shuffle: (array) => {
      random.shuffle(array);
    },
  };
}
