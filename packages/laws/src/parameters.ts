export const ALPHA = { type: 'number', help: 'The tail index, above 0.', above: 0 } as const;
export const GAMMA = {
  type: 'number',
  help: 'The extreme value index; 0 gives exponential tails.',
} as const;
export const SHAPE = { type: 'number', help: 'Above 0.', above: 0 } as const;
export const SCALE = {
  type: 'number',
  help: 'Above 0.',
  above: 0,
  default: 1,
  unit: 1,
  role: 'scale',
} as const;
export const LOCATION = {
  type: 'number',
  help: 'Any number.',
  default: 0,
  unit: 1,
  role: 'location',
} as const;

/** The tail index that goes with an extreme value index. */
export const alphaOf = (gamma: number): number => (gamma > 0 ? 1 / gamma : Infinity);
