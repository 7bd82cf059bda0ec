export { differences, logReturns, simpleReturns } from './returns.js';
