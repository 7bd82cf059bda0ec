import { defineEstimator, ParetianError, sharedOptions } from '@paretian/core';
import { empiricalModel } from './empirical-model.js';
import { stableModel } from './stable-model.js';

interface TailMeasure {
  name: string;
  summary: string;
  measure: 'valueAtRisk' | 'expectedShortfall';
}

/** An estimator of one measure under any of the loss models. */
export function defineTailMeasure({ name, summary, measure }: TailMeasure) {
  return defineEstimator({
    name,
    kind: 'risk-measure',
    summary,
    source: 'McNeil, Frey and Embrechts (2015), Quantitative Risk Management',
    needs: ({ model }) => (model === 'empirical' ? 'tail' : 'sample'),
    options: {
      probability: sharedOptions.probability,
      model: {
        type: 'choice',
        help: 'The law of the losses: the sample itself, or a stable law fitted to it.',
        choices: ['empirical', 'stable'],
        default: 'empirical',
      },
      tail: {
        ...sharedOptions.tail,
        help: 'Upper if the data are losses, lower if they are returns. A loss comes back positive.',
        choices: ['upper', 'lower'],
      },
    },
    quantities: {
      risk: {
        help: 'The loss, in the unit of the data.',
        unit: 1,
        shift: ({ tail }) => (tail === 'upper' ? 'equivariant' : 'opposite'),
      },
    },
    estimate(input, { probability, model, tail }, control) {
      const losses =
        model === 'stable' ? stableModel(input.sample, tail, control) : empiricalModel(input.tail);
      const risk = losses[measure](probability);
      if (risk === Infinity) {
        throw new ParetianError(
          'undefined-estimate',
          `The ${name.replaceAll('-', ' ')} is infinite under the ${model} model: the fitted ` +
            'tail has no finite mean. Use the value at risk, or another model.',
        );
      }
      return { estimates: { risk }, warnings: losses.warningsAt(probability) };
    },
  });
}
