import { isLawFamily, ParetianError, type LawFamily } from '@paretian/core';
import { builtInModels } from './built-in/list.js';
import { defineLossModel, isLossModel } from './define-loss-model.js';
import type { DefinedLossModel } from './definition.js';
import { familyModel } from './family-model.js';
import { isPlainModel, type LossModel, type QuantileFunction } from './loss-model.js';

/** What the option `model` takes besides a name. */
type ModelObject = LossModel | DefinedLossModel | LawFamily;

export const isModelObject = (value: unknown): value is ModelObject =>
  isPlainModel(value) || isLawFamily(value);

/**
 * The model that a value of the option `model` stands for: a built-in one's name, a family of laws,
 * or a model in either form. It has the `label` and says whether it `takesK`.
 *
 * @example
 * ```ts
 * import { lossModelOf } from '@paretian/risk-measures';
 *
 * lossModelOf('gpd').label; // 'GPD'
 * ```
 */
export function lossModelOf(
  given: string | LossModel | DefinedLossModel | LawFamily,
): DefinedLossModel {
  if (isLossModel(given)) return given;
  if (isLawFamily(given)) return familyModel(given);
  if (typeof given !== 'string') return fromPlainModel(given);
  const model = builtInModels.find(({ name }) => name === given);
  if (model) return model;
  throw new ParetianError('invalid-option', `No built-in model has the name ${given}.`);
}

function fromPlainModel(plain: LossModel): DefinedLossModel {
  const model = defineLossModel({
    name: 'custom',
    needs: 'sample',
    resamples: 0,
    fit({ losses }, _, control) {
      const law = plain.fit(losses, control) as Partial<QuantileFunction> | undefined;
      if (typeof law?.quantile !== 'function') {
        const message = `The fit of the model ${plain.name} must return { quantile(p) }, or a law.`;
        throw new ParetianError('invalid-option', message);
      }
      // This form is read by its quantiles alone.
      return { law: { quantile: law.quantile.bind(law), isf: law.isf?.bind(law) } };
    },
  });
  // Its name may be any text.
  return { ...model, name: plain.name, label: plain.name };
}
