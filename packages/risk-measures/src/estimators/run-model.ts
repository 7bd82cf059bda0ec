import type { Input } from '@paretian/core';
import { isAuto } from '../models/built-in/auto.js';
import { centerOf, wholeData } from '../models/loss-data.js';
import { fitEnd } from '../models/spliced/ends.js';
import { fitOf } from '../models/uncertainty/uncertain-law.js';
import { underChoice } from './auto/under-choice.js';
import { sharedFit } from './shared-fits.js';
import type { Outcome, Task } from './task.js';
import { underEnds } from './under-ends.js';
import { underLaw } from './under-law.js';
import { checkSide, observationsOf } from '../models/observed/losses.js';

/** Fits the model and takes the measure under it. */
export function runModel(task: Task): Outcome {
  const { input, model, options, control, readsBothTails } = task;
  const observations = observationsOf(input);
  if (observations) checkSide(observations, options.tail);
  if (isAuto(model)) return underChoice(task);
  const under = (endOf: Parameters<typeof underEnds>[1]) =>
    underEnds(task, endOf, control.wantsOnlyValue);
  if (model.takesK) {
    return under((side) =>
      sharedFit(input, options, `${side} ${readsBothTails}`, () =>
        fitEnd(input, side, readsBothTails, model, options, control),
      ),
    );
  }
  const compute = () => {
    const data = wholeData(model, input, options.tail, centerOf(model, options.center));
    const fitting = { model, data, options, control };
    const fit = sharedFit(input, options, 'whole', () => fitOf(fitting));
    if (!('empirical' in fit)) return underLaw(task, fit, fitting);
    return under((side) => ({ tail: input.tailOn(side), k: 0, warnings: [] }));
  };
  return options.k === undefined ? compute() : onceFor(input, compute);
}

const answers = /* @__PURE__ */ new WeakMap<Input, { outcome: Outcome } | { error: unknown }>();

/** A path asks at every k with one input, and a model that takes no k has one answer to them all. */
function onceFor(input: Input, compute: () => Outcome): Outcome {
  const known = answers.get(input);
  if (known && 'error' in known) throw known.error;
  if (known) return known.outcome;
  try {
    const outcome = compute();
    answers.set(input, { outcome });
    return outcome;
  } catch (error) {
    answers.set(input, { error });
    throw error;
  }
}
