import type { Estimate, Warning } from '@paretian/core';
import type { FitBoundary } from '../likelihood/boundaries.js';

/** Whether a family is worse than the best by more than chance. */
export interface FitGap {
  /** The likelihood ratio test where one family contains the other, and Vuong's test elsewhere. */
  test: 'likelihood-ratio' | 'vuong';
  /** Twice the log of the likelihood ratio, or Vuong's z, which is positive in favour of the best. */
  statistic: number;
  /** The chance of so large a gap if the two were equally good. */
  pValue: number;
}

/** A test of one fit that allows for the fitting. */
export interface GoodnessOfFit {
  /** Pearson's test for values in bins or on a coarse grid, and Anderson-Darling's for others. */
  test: 'anderson-darling' | 'chi-square';
  /** Its statistic. */
  statistic: number;
  /** The share of samples from the law, fitted alike, that fit as badly. */
  pValue: number;
}

/** A far quantile of a fitted law beside that of the data. */
export interface TailAgreement {
  /** The share of the data beyond `observed`; Kaplan-Meier's for censored or truncated data. */
  tailProbability: number;
  /** The value that leaves 10 values beyond it, or 0.1% if that is more, or 10% if that is less. */
  observed: number;
  /** The value that the law expects there. */
  fitted: number;
}

/** One family in a comparison. */
export interface RankedFit {
  /** The family's name. */
  law: string;
  /** What to call it in a report. */
  title: string;
  /** Its numeric parameters, the fitted ones and those that keep their defaults. */
  estimates: Record<string, Estimate>;
  /** The names of the parameters that were fitted. */
  fitted: string[];
  /** The log-likelihood at the estimates, with every constant. */
  logLikelihood: number;
  /** Akaike's criterion: twice the number of fitted parameters, less twice the log-likelihood. */
  aic: number;
  /** How far its AIC lies above the best. */
  deltaAic: number;
  /** Whether it is the best, or its gap to the best has a p-value of at least 0.05. */
  withinChance: boolean;
  /** The test of its gap to the best. The best has none. */
  gap?: FitGap;
  /** Its test of fit, where there is a valid one for such data. */
  goodnessOfFit?: GoodnessOfFit;
  /** How it does in the upper tail, and in the lower if there are negative values. */
  tails: Partial<Record<'upper' | 'lower', TailAgreement>>;
  /** The parameters in which the likelihood has no interior maximum. */
  boundaries: FitBoundary[];
  /** What to know before trusting this fit. */
  warnings: Warning[];
}

/** A family that is not ranked. */
export interface FamilyLeftOut {
  /** The family's name. */
  law: string;
  /** Why, in a sentence or two. */
  reason: string;
}

/** Families fitted to the same data, and ranked. */
export interface FitComparison {
  /** How many observations there are. */
  n: number;
  /** The step of coarsely rounded values. Every likelihood is then of the cells' probabilities. */
  roundedTo?: number;
  /** The fits by AIC, the best first. */
  fits: RankedFit[];
  /** The families that do not suit the data, or could not be fitted. */
  leftOut: FamilyLeftOut[];
  /** Which family is best, which are as good, and whether it fits, in words. */
  verdict: string;
  /** What to know before trusting the ranking. */
  warnings: Warning[];
}
