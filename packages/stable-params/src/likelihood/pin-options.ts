import { ALPHA_FLOOR } from './model.js';

/** The options that hold a parameter of a stable fit. */
export const pinOptions = {
  alpha: { type: 'number', help: 'Pins alpha at this value.', min: ALPHA_FLOOR, max: 2 },
  beta: { type: 'number', help: 'Pins beta at this value.', min: -1, max: 1 },
  scale: { type: 'number', help: 'Pins the scale at this value.', above: 0, unit: 1 },
  location: { type: 'number', help: 'Pins the location at this value.', unit: 1 },
  parameterization: {
    type: 'choice',
    help: 'The form of the location, pinned or reported. S0 is continuous at alpha = 1.',
    choices: ['S0', 'S1'],
    default: 'S1',
  },
} as const;
