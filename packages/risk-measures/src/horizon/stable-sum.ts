import type { Observations, Sample } from '@paretian/core';
import { stableLoss } from '../law/stable-loss.js';
import { stableModel } from '../models/built-in/stable.js';
import type { DefinedLossModel } from '../models/definition.js';

/** The stable model, with the law of a sum of independent steps in place of that of one. */
export const stableSumModel = (steps: number): DefinedLossModel => ({
  ...stableModel,
  fit: ({ data, side }, { confidence }, control) =>
    stableLoss(data as Sample | Observations, side, confidence, control, steps),
});
