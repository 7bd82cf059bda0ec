export { backtest, type Backtest } from './backtest/backtest.js';
export { christoffersenTest, type ChristoffersenTest } from './backtest/christoffersen.js';
export type { Exceedances, LikelihoodRatioTest } from './backtest/exceedances.js';
export { kupiecTest, type KupiecTest } from './backtest/kupiec.js';
export { backtestOptions, type BacktestOptions } from './backtest/options.js';
export type { BacktestFailure } from './backtest/roll.js';
export { expectedShortfall } from './expected-shortfall.js';
export { riskOf, type LawRisk } from './risk-of.js';
export { valueAtRisk } from './value-at-risk.js';
