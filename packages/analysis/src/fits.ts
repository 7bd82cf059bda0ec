import { maximumLikelihood } from '@paretian/fitting';
import { burrFamily, lognormalFamily, normalFamily, studentFamily } from '@paretian/laws';

/** The built-in estimators of kind `fit`. */
export const fits = [
  /* @__PURE__ */ maximumLikelihood(normalFamily),
  /* @__PURE__ */ maximumLikelihood(studentFamily),
  /* @__PURE__ */ maximumLikelihood(lognormalFamily),
  /* @__PURE__ */ maximumLikelihood(burrFamily),
];
