// The first module that each thread of a study loads.
export { registry } from '@paretian/analysis';
export { offerOwnPackages as prepareImports } from '../cli/own-packages.js';
