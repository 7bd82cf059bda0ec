import { registry as builtIns, type Registry } from 'paretian';
import { describeEstimator, describeLaw, describeModel, type PluginContents } from './info.js';

/** Noted before any plugin runs, since one may register itself among the built-ins too. */
const BUILT_IN = {
  estimators: builtIns.list().length,
  laws: builtIns.laws().length,
  models: builtIns.models().length,
};

/** What a plugin has added to a copy of the built-in registry. */
export function ownParts(registry: Registry) {
  const laws = registry.laws().slice(BUILT_IN.laws);
  const added = registry.list().slice(BUILT_IN.estimators);
  const fits = added.filter(
    ({ name, kind }) => kind === 'fit' && laws.some((law) => name === `${law.name}-mle`),
  );
  return {
    estimators: added.filter((one) => !fits.includes(one)),
    fits,
    laws,
    models: registry.models().slice(BUILT_IN.models),
  };
}

export function contentsOf(registry: Registry): PluginContents {
  const { estimators, fits, laws, models } = ownParts(registry);
  return {
    estimators: estimators.map(describeEstimator),
    fits: fits.map(describeEstimator),
    laws: laws.map(describeLaw),
    models: models.map(describeModel),
  };
}
