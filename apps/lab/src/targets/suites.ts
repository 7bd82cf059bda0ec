import type { TargetSuite } from './cell.js';
import { annualTotalSuite } from './annual-total.js';
import { shortfallTestSuite } from './shortfall-test.js';
import { familyFitsSuite } from './family-fits.js';
import { compareFitsSuite } from './compare-fits.js';
import { horizonSuite } from './horizon.js';
import { riskSuite } from './risk.js';
import { stabilityTestSuite } from './stability-test.js';
import { quickFitsSuite } from './quick-fits.js';
import { publishedTails } from './published-tails.js';
import { goodnessOfFitSuite } from './goodness-of-fit.js';
import { stableMleSuite } from './stable-mle.js';
import { stableRiskSuite } from './stable-risk.js';
import { stableTailMleSuite } from './stable-tail-mle.js';
import { tailDependenceSuite } from './tail-dependence.js';
import { tailEqualitySuite } from './tail-equality.js';

export const suites: TargetSuite[] = [
  stableMleSuite,
  familyFitsSuite,
  quickFitsSuite,
  publishedTails,
  stableTailMleSuite,
  stabilityTestSuite,
  goodnessOfFitSuite,
  compareFitsSuite,
  riskSuite,
  stableRiskSuite,
  annualTotalSuite,
  horizonSuite,
  shortfallTestSuite,
  tailDependenceSuite,
  tailEqualitySuite,
];
