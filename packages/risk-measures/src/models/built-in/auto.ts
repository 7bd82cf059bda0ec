import type { DefinedLossModel } from '../definition.js';
import { gpdModel } from './gpd.js';

const fit: DefinedLossModel['fit'] = (...given) => gpdModel.fit(...given);

/** What `model: 'auto'` needs and reads. It is a choice between models, made for each measure. */
export const autoModel: DefinedLossModel = /* @__PURE__ */ Object.assign({}, gpdModel, {
  name: 'auto',
  label: 'chosen',
  summary: 'The data alone where they answer well, and otherwise a tail that passes its checks.',
  reads: [],
  fit,
});

export const isAuto = (model: DefinedLossModel) => model.fit === fit;
