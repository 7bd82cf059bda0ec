import type { DesignText } from './design.js';

export interface Preset {
  title: string;
  /** What to see in the results. */
  lesson: string;
  design: DesignText;
}

const sizes = { parameters: '{}', n: '2000', replications: '200', seed: '1' };
const named = (...names: string[]) => names.map((name) => ({ name }));

export const PRESETS: readonly Preset[] = [
  {
    title: 'Above 2, yet stable',
    lesson:
      "These samples are stable with alpha 1.8, yet Hill's estimator typically reads 2.6 or more, so a tail index above 2 does not rule out a stable law.",
    design: {
      ...sizes,
      law: 'stable',
      estimators: JSON.stringify([
        { name: 'hill', options: { k: 200 } },
        ...named('hill', 'stable-mle', 'stable-quantile'),
      ]),
    },
  },
  {
    title: 'Below 2, yet light tails',
    lesson:
      'These samples have exponential tails and every moment finite, yet the stable likelihood fit reads about 1.87, so an alpha below 2 does not prove an infinite variance.',
    design: {
      ...sizes,
      law: 'dumouchel',
      estimators: JSON.stringify(named('stable-mle', 'stable-ecf', 'stable-quantile', 'hill')),
    },
  },
];
