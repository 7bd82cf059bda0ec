/**
 * Estimators of the extreme value index gamma and the tail index alpha = 1/gamma, and the tails
 * that they fit. In the formulas the data are centred and turned so that extreme means large, and
 * $X_1 \ge X_2 \ge \dots$ are in descending order.
 *
 * @packageDocumentation
 */

export { berred, type BerredDetails } from './berred.js';
export { correctedHill } from './corrected-hill.js';
export { discretePowerLaw } from './discrete-power-law.js';
export { extendedPareto } from './extended-pareto.js';
export { generalizedHill } from './generalized-hill.js';
export { generalizedParetoFamily } from './generalized-pareto-family.js';
export { gpd, type GpdDetails } from './gpd.js';
export { gpdTail, type GpdTail, type GpdTailOptions } from './gpd-tail.js';
export { hillAt, hillPath } from './hill-path.js';
export { hill } from './hill.js';
export { alphaFromGamma, anyTailFindings, withAlphaPath } from './index-estimates.js';
export { kernel } from './kernel.js';
export { lpyTail, type LpyTail } from './lpy-tail.js';
export { mittnikRachev } from './mittnik-rachev.js';
export { moment } from './moment.js';
export { pengQi } from './peng-qi.js';
export { pickands } from './pickands.js';
export { powerLawTest } from './power-law-test.js';
export type { PowerLawRival, PowerLawRivals } from './power-law/rivals.js';
export type { PowerTail, PowerTerm } from './power-tail.js';
export { quantileRatio } from './quantile-ratio.js';
export { anyTailQuantities, heavyTailQuantities } from './quantities.js';
export { secondOrderParameters, type SecondOrderParameters } from './second-order.js';
export { tailShapeOf, type TailShapeOptions } from './tail-shape-of.js';
export { trimmedHill } from './trimmed-hill.js';
export { truncatedHill } from './truncated-hill.js';
export { truncationTest } from './truncation-test.js';
export { weissmanTail } from './weissman-tail.js';
export { countAtCap, countWild } from './threshold-scan/anomalies.js';
export type { ThresholdCandidate } from './threshold-scan/candidate.js';
export { checkTailFit, type TailCheckOptions, type TailFault } from './threshold-scan/checks.js';
export { scanThresholds, type ThresholdScan } from './threshold-scan/scan.js';
