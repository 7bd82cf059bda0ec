import { ParetianError, type LawFamily } from '@paretian/core';
import { fitLaw } from '@paretian/fitting';
import { defineLossModel } from './define-loss-model.js';
import type { DefinedLossModel } from './definition.js';
import { noInterval } from './fitted-loss.js';

/** A family as a model: its law of greatest likelihood, with the engine's interval for a measure. */
export function familyModel(family: LawFamily): DefinedLossModel {
  const { name, title, discrete } = family;
  if (discrete) {
    const message = `The family ${name} is discrete, and a model of the losses must be continuous.`;
    throw new ParetianError('invalid-option', message);
  }
  return defineLossModel({
    name,
    label: `${title} fit`,
    summary: `The ${title} distribution, fitted by maximum likelihood.`,
    needs: 'sample',
    accepts: ['observations'],
    fit(data, { confidence }, control) {
      const fit = fitLaw(family, data.observations ?? data.losses, { confidence }, control);
      return {
        law: fit.law,
        warnings: fit.warnings,
        interval(measureOf) {
          const { interval, standardError } = fit.estimateOf(measureOf);
          if (!interval) return noInterval(`the ${name} fit gives none for this measure.`);
          const { lower, upper, method } = interval;
          return { lower, upper, method, standardError };
        },
      };
    },
  });
}
