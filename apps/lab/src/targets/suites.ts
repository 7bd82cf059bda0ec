import type { TargetSuite } from './cell.js';
import { stableTailMleSuite } from './stable-tail-mle.js';

export const suites: TargetSuite[] = [stableTailMleSuite];
