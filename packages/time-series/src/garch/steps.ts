import { seriesOf } from './recursions.js';

/** What a likelihood keeps of each step. */
export type Steps = ReturnType<typeof createSteps>;

export function createSteps(n: number, fitsPower: boolean) {
  const [shocks, impacts, powers, byShock, byPower, shockEffect, shockChange] = seriesOf(7, n);
  const [variances, logSizes, logPowers] = fitsPower ? seriesOf(3, n) : [powers, powers, powers];
  return {
    shocks,
    /** (|e| − γe)^δ. */
    impacts,
    /** σ^δ. */
    powers,
    variances,
    /** Whether δ is fitted. The two logarithms are kept only then. */
    fitsPower,
    logSizes,
    logPowers,
    /** The derivatives of the step's own cost. */
    byShock,
    byPower,
    /** The derivative of the whole cost in the shock, with the start held. */
    shockEffect,
    /** Room for the derivative of the shock in one parameter of the mean. */
    shockChange,
  };
}
