import {
  describeValue,
  isLawFamily,
  nearestName,
  ParetianError,
  refusePromise,
  type LawFamily,
  type Registry,
} from '@paretian/core';
import { autoModel } from './built-in/auto.js';
import { builtInModels } from './built-in/list.js';
import { defineLossModel, isLossModel } from './define-loss-model.js';
import type { DefinedLossModel } from './definition.js';
import { familyModel } from './family-model.js';
import { isPlainModel, type LossModel, type QuantileFunction } from './loss-model.js';

/** What the option `model` takes besides a name. */
type ModelObject = LossModel | DefinedLossModel | LawFamily;

/** A loss model, a family of laws, or the name of either. */
export type LossModelReference = string | LossModel | DefinedLossModel | LawFamily;

export const isModelObject = (value: unknown): value is ModelObject =>
  isPlainModel(value) || isLawFamily(value);

/**
 * The model that a value of the option `model` stands for: a built-in one's name, a family of laws,
 * or a model in either form. It has the `label` and says whether it `takesK`.
 *
 * @param registry Where other names are found. A model comes before a family of the same name.
 *
 * @example
 * ```ts
 * import { lossModelOf } from '@paretian/risk-measures';
 *
 * lossModelOf('gpd').label; // 'GPD'
 * ```
 */
export function lossModelOf(
  given: LossModelReference,
  registry?: Pick<Registry, 'models' | 'laws'>,
): DefinedLossModel {
  if (isLossModel(given)) return given;
  if (isLawFamily(given)) return familyModel(given);
  if (isPlainModel(given)) return fromPlainModel(given);
  const known = [
    ...builtInModels,
    autoModel,
    ...(registry?.models() ?? []),
    ...(registry?.laws() ?? []),
  ];
  const found = known.find(({ name }) => name === given);
  if (found) return lossModelOf(found as ModelObject);
  const names = [...new Set(known.map(({ name }) => name))];
  const nearest = typeof given === 'string' && nearestName(given, names);
  const hint = nearest ? `Did you mean "${nearest}"?` : `The models are ${names.join(', ')}.`;
  throw new ParetianError('invalid-option', `${describeValue(given)} is no loss model. ${hint}`);
}

function fromPlainModel(plain: LossModel): DefinedLossModel {
  const model = defineLossModel({
    name: 'custom',
    needs: 'sample',
    resamples: 0,
    fit({ losses }, _, control) {
      const law = refusePromise(plain.name, plain.fit(losses, control)) as
        Partial<QuantileFunction> | undefined;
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
