export { berred, type BerredDetails } from './berred.js';
export { hill } from './hill.js';
export { mittnikRachev } from './mittnik-rachev.js';
export { pickands } from './pickands.js';
export { quantileRatio } from './quantile-ratio.js';
export { secondOrderParameters, type SecondOrderParameters } from './second-order.js';
