export { hill } from './hill.js';
export { secondOrderParameters, type SecondOrderParameters } from './second-order.js';
