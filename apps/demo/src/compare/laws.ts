import type { PlainDeclaration } from '../shared/option-form.js';

interface LawChoice {
  title: string;
  /** The defaults are the page's own starting values; the library checks the ranges. */
  parameters: Readonly<Record<string, PlainDeclaration & { default: number }>>;
}

const parameter = (start: number, help: string) => ({ type: 'number', default: start, help });

const scale = parameter(1, 'Above 0.');
const placement = { scale, location: parameter(0, 'Any number.') };
const alpha = parameter(2, 'Tail index, above 0.');

/** The laws that a study knows by name. */
export const LAWS: ReadonlyMap<string, LawChoice> = new Map(
  Object.entries<LawChoice>({
    stable: {
      title: 'Stable (S1)',
      parameters: {
        alpha: parameter(1.8, 'Above 0, up to 2.'),
        beta: parameter(0, 'From −1 to 1.'),
        ...placement,
      },
    },
    student: {
      title: "Student's t",
      parameters: { degreesOfFreedom: parameter(3, 'Also the tail index.'), ...placement },
    },
    pareto: { title: 'Pareto', parameters: { alpha, scale } },
    gpd: {
      title: 'Generalized Pareto',
      parameters: { gamma: parameter(0.5, '1 over the tail index.'), ...placement },
    },
    frechet: { title: 'Fréchet', parameters: { alpha, ...placement } },
    burr: {
      title: 'Burr',
      parameters: { alpha, rho: parameter(-1, 'Second order, below 0.'), ...placement },
    },
    dumouchel: {
      title: 'DuMouchel (normal middle)',
      parameters: { gamma: parameter(0, '0 gives exponential tails.'), ...placement },
    },
    lognormal: {
      title: 'Lognormal',
      parameters: {
        mu: parameter(0, 'Mean of the log.'),
        sigma: parameter(1, 'Spread of the log.'),
      },
    },
    normal: { title: 'Normal', parameters: placement },
  }),
);
