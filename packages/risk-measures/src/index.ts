export { expectedShortfall } from './expected-shortfall.js';
export { riskOf, type LawRisk } from './risk-of.js';
export { valueAtRisk } from './value-at-risk.js';
