import type { TargetSuite } from './cell.js';
import { goodnessOfFitSuite } from './goodness-of-fit.js';
import { stableTailMleSuite } from './stable-tail-mle.js';

export const suites: TargetSuite[] = [stableTailMleSuite, goodnessOfFitSuite];
