export type { Criterion } from './quantities.js';
export { reissThomas } from './reiss-thomas.js';
