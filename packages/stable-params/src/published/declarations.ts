import { sharedOptions, type TailSide } from '@paretian/core';

/** A symmetric law shows itself best in the absolute values, but either tail will do. */
export const symmetricTail = {
  type: 'choice',
  help: 'Which end of the data to look at. The law is taken to be symmetric about the center.',
  choices: ['upper', 'lower', 'absolute'],
  default: 'absolute',
} as const;

/** For a method that needs both ends of the data. */
export const bothTails = {
  type: 'choice',
  help: 'The method reads both ends, and counts k in the absolute values.',
  choices: ['absolute'],
  default: 'absolute',
} as const;

export const scaleOptions = {
  confidence: sharedOptions.confidence,
  interval: {
    type: 'choice',
    help: 'The interval of the scale: as published, or by the full delta method, which covers more.',
    choices: ['published', 'delta'],
    default: 'published',
  },
} as const;

/** P(|X| > x) for a symmetric law with this share of one tail, or of both, beyond x. */
export const twoSidedShare = (share: number, side: TailSide) =>
  side === 'absolute' ? share : 2 * share;

const reflection = ({ tail }: Readonly<Record<string, unknown>>) =>
  tail === 'absolute' ? 'invariant' : 'none';

export const symmetricQuantities = {
  alpha: { help: 'The stable index.', unit: 0, reflection },
  scale: { help: 'The scale of the symmetric stable law.', unit: 1, reflection },
} as const;

/** A number as a message shows it. */
export const threeDigits = (value: number) => Number(value.toPrecision(3));
