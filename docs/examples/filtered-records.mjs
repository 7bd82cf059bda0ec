import { andersonDarling, garch, jarqueBera, kolmogorovSmirnov, ljungBox, normal } from 'paretian';
import { ParetianError, recordScale, runsTest, shapiroWilk, stableMle } from 'paretian';

// SIMULATED weekly prices, not market data: a 13-week season, GARCH volatility, normal shocks.
const swings = [];
const shocks = [];
let variance = 10;
for (const [t, z] of normal().sample(520, { seed: 1 }).entries()) {
  shocks[t] = Math.sqrt(variance) * z;
  swings[t] = 0.6 * (swings[t - 13] ?? 0) + 0.3 * (shocks[t - 13] ?? 0) + shocks[t];
  variance = 1 + 0.2 * shocks[t] ** 2 + 0.7 * variance;
}
export const prices = swings.map((swing) => 45 + swing);

// 1. Filter out the season and the changing volatility.
export const fit = garch.estimate(prices, { seasonalAr: 1, seasonalMa: 1, period: 13 });
const { residuals } = fit.details;

// 2. Check the residuals: are they independent, and are they normal?
const pValue = (test, options) => test.estimate(residuals, options).estimates.pValue.value;
export const checks = {
  runs: pValue(runsTest),
  level: pValue(ljungBox, { of: 'ranks', lags: 26, fittedParameters: 2 }),
  volatility: pValue(ljungBox, { of: 'absolute-ranks' }),
  jarqueBera: pValue(jarqueBera),
  shapiroWilk: pValue(shapiroWilk),
};
console.log('Simulated prices. P-values of the residuals:', checks);

// 3. Fit a symmetric stable law to the k-th records of their sizes, and test that law.
function tested({ estimates }) {
  const law = { alpha: estimates.alpha.value, beta: 0, scale: estimates.scale.value, location: 0 };
  return { ...law, ad: pValue(andersonDarling, law), ks: pValue(kolmogorovSmirnov, law) };
}
export const byRecords = [3, 4, 5].map((k) => {
  try {
    return { k, ...tested(recordScale.estimate(residuals, { k, tail: 'absolute' })) };
  } catch (error) {
    if (!(error instanceof ParetianError) || error.code !== 'undefined-estimate') throw error;
    return { k, refused: error.message };
  }
});
console.log('By records:', byRecords);

// 4. Compare with the fit to all the residuals. The truth is alpha = 2 and scale = 0.707.
export const byLikelihood = tested(stableMle.estimate(residuals, { beta: 0, location: 0 }));
console.log('By likelihood:', byLikelihood);
