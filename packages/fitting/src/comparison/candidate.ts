import { ParetianError, type Control, type FamilyLaw, type LawFamily } from '@paretian/core';
import { fitTerms } from '../fit-law.js';
import { condense } from '../likelihood/condense.js';
import { centerAndSpread } from '../likelihood/start.js';
import { standInFor, termsOf } from '../likelihood/terms.js';
import { neighborsOf } from '../tests-of-fit/hypothesis.js';
import type { FittedLaw } from '../types.js';
import type { Rival } from './gap.js';
import { rowLogLikelihoods, totalOf, type Rows, type Table } from './table.js';

/** A fitted family, before it is ranked. */
export interface Candidate extends Rival, Pick<FittedLaw, 'law' | 'boundaries' | 'warnings'> {
  neighbors(): FamilyLaw[];
}

/** With more distinct values than this, the families share two condensations of them. */
const MANY = 500;
/** From this size the peak of the likelihood is narrow enough to need a finer search. */
const LARGE = 20_000;
/** Beyond this size the error of a coarse search shows beside the standard errors of any family. */
const HUGE = 1_000_000;
/** Differences of log-likelihood: of a search from the finer sum, and of a fit from the best. */
const [ROUGH, NEAR] = [0.01, 10];
const SPANS = { search: 0.5, largeSearch: 0.15, sum: 0.04 };

/** The function that fits a family or says why not, and the rows on which fits are compared. */
export function fitterFor(table: Table, control: Control) {
  const { data } = table;
  const whole = termsOf(data);
  const condensed = (span: number) =>
    (whole.exact.values.length > MANY && condense(whole, span)) || whole;
  const fine = condensed(SPANS.sum);
  const searched = condensed(table.n < LARGE ? SPANS.search : SPANS.largeSearch);
  const quantiles = standInFor(whole);
  const standIn = data.form === 'sample' || data.spans ? quantiles : undefined;
  const { spread } = centerAndSpread(quantiles);
  const isAlike = !table.censored && !table.upper && whole.truncation.values.length === 0;
  const rows: Rows = isAlike ? fine.exact : table;

  let highest = -Infinity;

  function fit(family: LawFamily, terms = searched): Candidate | string {
    try {
      const found = fitTerms(family, { checked: data, terms, standIn }, {}, control);
      const { law, fitted, boundaries, warnings } = found;
      // A family's own solver may count rounded values in its own way.
      const byRow = rowLogLikelihoods(rows, law);
      const logLikelihood = totalOf(rows, byRow);
      if (!Number.isFinite(logLikelihood)) return 'Its fit rules out some of the data.';
      highest = Math.max(highest, logLikelihood);
      // A density with a jump condenses badly, which matters if it may be among the leaders,
      // or if the standard errors are tiny.
      const isRough = Math.abs(found.logLikelihood - logLikelihood) > ROUGH;
      const matters = logLikelihood > highest - NEAR || table.n > HUGE;
      if (isRough && matters && terms === searched && terms !== fine) return fit(family, fine);
      // A law that has shrunk onto tied values may have no neighbours, and is then no fit.
      const neighbors = neighborsOf(family, found, spread);
      return {
        ...{ family, law, fitted, boundaries, warnings, logLikelihood },
        terms: byRow,
        neighbors: () => neighbors,
      };
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
      const finest = table.n < LARGE ? whole : fine;
      if (error.code === 'no-convergence' && terms !== finest) return fit(family, finest);
      return reasonOf(error, table);
    }
  }
  return { rows, fit: (family: LawFamily) => fit(family) };
}

function reasonOf({ code, finding }: ParetianError, table: Table): string {
  const least = table.upper?.[0] ?? table.values[0];
  if (code === 'invalid-data' && (table.upper ? least < 0 : least <= 0)) {
    return `The data have ${least < 0 ? 'negative values' : 'zeros'}.`;
  }
  // What follows the first sentence is advice for a single fit.
  return finding.split(/(?<=\.) (?=[A-Z])/)[0];
}
