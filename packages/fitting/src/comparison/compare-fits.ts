import {
  createSample,
  describeValue,
  isLawFamily,
  isMerelySorted,
  looksDependent,
  ParetianError,
  type Control,
  type LawFamily,
  type Observations,
  type Sample,
  type Warning,
} from '@paretian/core';
import { numberParameters } from '../likelihood/start.js';
import { fitterFor, type Candidate } from './candidate.js';
import { gainOfSpans, inCells, stepOf, tiesOf } from './cells.js';
import { gapOf } from './gap.js';
import { testFor } from './goodness.js';
import { tableOf, type Table } from './table.js';
import { tailsFor } from './tails.js';
import type { FamilyLeftOut, FitComparison, RankedFit } from './types.js';
import { LEVEL, verdictOn } from './verdict.js';

const LEAST_SIZE = 10;
const SMALL_SAMPLE = 50;
/** So many values show any dependence that matters. */
const SCREENED = 20_000;
/** Whole numbers count as discrete if this share of them repeat another. */
const REPEATS = 0.1;

/**
 * Fits each family by maximum likelihood, and ranks the fits by AIC. Each has a test of its gap to
 * the best, a test of fit that allows for the fitting, and a far quantile beside the observed one.
 * A family that does not suit the data is listed under `leftOut`.
 *
 * Counts and coarsely rounded values stand for the intervals that round to them, so that a density
 * is never ranked against a probability. The tests assume independent values.
 *
 * @throws `invalid-data` for fewer than 10 values, constant data, or if no family can be fitted.
 * @example
 * ```ts
 * import { compareFamilies } from '@paretian/fitting';
 * import { normalFamily, student, studentFamily } from '@paretian/laws';
 *
 * const returns = student({ degreesOfFreedom: 4 }).sample(1000, { seed: 1 });
 * compareFamilies(returns, { laws: [normalFamily, studentFamily] }).fits[0].law; // 'student'
 * ```
 */
export function compareFamilies(
  data: ArrayLike<number> | Sample | Observations,
  options: {
    /** The families to fit. */
    readonly laws: readonly LawFamily[];
  },
  control: Control = {},
): FitComparison {
  const families = checkedFamilies(options);
  const given = checkedTable(data);
  const ties = tiesOf(given);
  const isCounts =
    families.some(({ discrete }) => discrete) &&
    (families.every(({ discrete }) => discrete) || ties.repeats > REPEATS * given.n) &&
    !given.upper &&
    given.values.every(Number.isSafeInteger);
  const step = isCounts ? 1 : ties.isCoarse && !given.upper ? stepOf(given) : undefined;
  const table = step === undefined ? given : inCells(given, step);
  const { rows, fit } = fitterFor(table, { signal: control.signal });
  const gain = step === undefined ? 0 : gainOfSpans(given, step);
  const test = testFor(table);
  const tailsOf = tailsFor(table);

  const leftOut: FamilyLeftOut[] = [];
  const candidates: (Candidate & Pick<RankedFit, 'goodnessOfFit' | 'tails'>)[] = [];
  families.forEach((family, done) => {
    control.onProgress?.({ done, total: families.length });
    const found = family.discrete && !isCounts ? NOT_COUNTS : fit(family);
    if (typeof found === 'string') return void leftOut.push({ law: family.name, reason: found });
    const tested = typeof test === 'string' ? undefined : test(found.law, found.neighbors());
    const isTested = tested && Number.isFinite(tested.statistic + tested.pValue);
    candidates.push({
      ...found,
      logLikelihood: found.logLikelihood - gain,
      ...(isTested && { goodnessOfFit: tested }),
      tails: tailsOf(found.law),
    });
  });
  control.onProgress?.({ done: families.length, total: families.length });
  if (candidates.length === 0) {
    const reasons = leftOut.map(({ law, reason }) => `${law}: ${reason}`).join(' ');
    throw new ParetianError('invalid-data', `No family could be fitted. ${reasons}`);
  }

  const [best] = candidates.sort((a, b) => aicOf(a) - aicOf(b));
  const fits = candidates.map((one): RankedFit => {
    const { family, law, fitted, logLikelihood, goodnessOfFit, tails, boundaries, warnings } = one;
    const gap = one === best ? undefined : gapOf(rows, table.n, best, one);
    const names = numberParameters(family).map(([name]) => name);
    return {
      law: family.name,
      title: family.title,
      estimates: Object.fromEntries(
        names.map((name) => [name, { value: Number(law.parameters[name]) + 0 }]),
      ),
      fitted: [...fitted],
      logLikelihood,
      aic: aicOf(one),
      deltaAic: aicOf(one) - aicOf(best),
      withinChance: !gap || gap.pValue >= LEVEL,
      ...(gap && { gap }),
      ...(goodnessOfFit && { goodnessOfFit }),
      tails,
      boundaries: [...boundaries],
      warnings: [...warnings],
    };
  });
  const warnings = cautionsOn(given, step === undefined && !given.upper ? ties : undefined, test);
  const rounding = step !== undefined && { roundedTo: step };
  return { n: table.n, ...rounding, fits, leftOut, verdict: verdictOn(fits), warnings };
}

const NOT_COUNTS = 'It is discrete, and the data are not whole numbers that often repeat.';

const aicOf = ({ fitted, logLikelihood }: Candidate) => 2 * fitted.length - 2 * logLikelihood;

function checkedFamilies(options: unknown): readonly LawFamily[] {
  const { laws, ...rest } = Object(options) as { laws?: unknown };
  const refuse = (fault: string) =>
    new ParetianError('invalid-option', `compareFamilies ${fault}.`);
  const stray = Object.keys(rest).at(0);
  if (stray !== undefined) throw refuse(`has no option "${stray}". Its only option is "laws"`);
  if (!Array.isArray(laws) || laws.length === 0 || !laws.every(isLawFamily)) {
    throw refuse(`needs "laws", a list of one or more families, not ${describeValue(laws)}`);
  }
  const twice = laws.find(({ name }, i) => laws.findIndex((one) => one.name === name) < i);
  if (twice) throw refuse(`was given ${twice.name} twice`);
  return laws;
}

function checkedTable(data: ArrayLike<number> | Sample | Observations): Table {
  const table = tableOf(data);
  const { n, values } = table;
  if (n >= LEAST_SIZE && values[0] < values[values.length - 1]) return table;
  const fault =
    n < LEAST_SIZE
      ? `at least ${LEAST_SIZE} values, and the data have ${n}`
      : `data that vary, but all ${n} values are ${values[0]}`;
  throw new ParetianError('invalid-data', `A comparison of fits needs ${fault}.`);
}

function cautionsOn(
  { n, data }: Table,
  ties: ReturnType<typeof tiesOf> | undefined,
  test: unknown,
) {
  const warnings: Warning[] = [];
  const warn = (code: string, message: string) => warnings.push({ code, message });
  if (typeof test === 'string') {
    warn('no-test-of-fit', `There is no test of fit for ${test}, so even the best may not fit.`);
  }
  if (ties && ties.count >= Math.max(10, n / 20)) {
    const finding = `${ties.count} of the ${n} values equal ${ties.value}.`;
    warn('ties', `${finding} No continuous law has such a mass, and it distorts the ranking.`);
  }
  if (n < SMALL_SAMPLE) {
    warn('small-sample', `With ${n} values the p-values are rough, and few laws are rejected.`);
  }
  if ('spans' in data) {
    warn(
      'independence-unchecked',
      'Independence was not checked, since a summary has no order. The tests assume it.',
    );
  }
  const head = data.form === 'sample' ? data.values.subarray(0, SCREENED) : undefined;
  if (head && !isMerelySorted(head) && looksDependent(createSample(head))) {
    const effect = 'The tests assume independence, so their p-values are too small.';
    warn('assumes-independence', `The values depend on their neighbours. ${effect}`);
  }
  return warnings;
}
