import type { TargetSuite } from './cell.js';
import { quickFitsSuite } from './quick-fits.js';
import { publishedTails } from './published-tails.js';
import { goodnessOfFitSuite } from './goodness-of-fit.js';
import { stableTailMleSuite } from './stable-tail-mle.js';

export const suites: TargetSuite[] = [
  quickFitsSuite,
  publishedTails,
  stableTailMleSuite,
  goodnessOfFitSuite,
];
