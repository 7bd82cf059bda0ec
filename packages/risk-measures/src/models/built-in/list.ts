import type { DefinedLossModel } from '../definition.js';
import { empiricalModel } from './empirical.js';
import { gpdModel } from './gpd.js';
import { lpyModel } from './lpy.js';
import { stableModel } from './stable.js';
import { weissmanModel } from './weissman.js';

/** The models whose names every risk measure knows, with no registry. */
export const builtInModels: readonly DefinedLossModel[] = /* @__PURE__ */ Object.freeze([
  empiricalModel,
  weissmanModel,
  lpyModel,
  gpdModel,
  stableModel,
]);

/** Their names, written out for the type of the option `model`. */
export const builtInNames = ['empirical', 'weissman', 'lpy', 'gpd', 'stable'] as const;

/** The name of a built-in loss model. */
export type BuiltInModelName = (typeof builtInNames)[number];
