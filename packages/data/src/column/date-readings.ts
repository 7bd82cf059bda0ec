// The one rule for dates that can be read in several ways, whether the rows are held or streamed.
import { ParetianError } from '@paretian/core';
import { pass } from '../advice.js';
import { DAY, type DateOrder } from './calendar.js';
import type { Run } from './course.js';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;
/** The first days of the months of 31 years would fit into one year, if read year first. */
const MAX_SPREAD = 50;
const YEAR = 366 * DAY;
const KEEP_ORDER = /* @__PURE__ */ pass('dateOrder', 'ignore', "to keep the file's order");

/** A column of dates that are open to doubt. */
export interface Doubt {
  /** Its name, in quotes. */
  name: string;
  /** The first such date, and its place. */
  example: string;
  /** Whether they are like "Mar-08", not like "01/02/03". */
  isMonthAndNumber: boolean;
  /** Rows that have no date in any reading. */
  undated: number;
  given: DateOrder | undefined;
}

/** The readings that remain of one for each of `DATE_ORDERS`: at least one, the likeliest first. */
export function possibleReadings(runs: readonly Run[], doubt: Doubt): Run[] {
  const [dayFirst, , yearFirst] = runs;
  if (doubt.isMonthAndNumber) return [yearsOrDays(yearFirst, dayFirst, doubt)];
  const fewest = Math.min(...runs.map(({ gaps }) => gaps));
  const possible = runs.filter(({ gaps }) => gaps === fewest);
  if (doubt.given) {
    const given = possible.filter(({ order }) => order === doubt.given);
    if (given.length === 0) throw impossible(doubt, possible[0]);
    return given;
  }
  if (fewest > doubt.undated) {
    throw new ParetianError(
      'invalid-data',
      `No one order of day, month and year fits all the dates in ${doubt.name}. Correct them.`,
      { advice: [KEEP_ORDER] },
    );
  }
  const usual = possible.filter((run) => run !== yearFirst);
  return usual.some((run) => outweighs(run, yearFirst)) ? usual : possible;
}

/** The question to ask where the readings that remain order the rows differently. */
export function unsettled(readings: readonly Run[], { name, example }: Doubt): ParetianError {
  const advice = readings.map(({ order }) => pass('dateOrder', order, 'if that is their order'));
  return new ParetianError(
    'invalid-option',
    `Dates in ${name}, such as ${example}, can be read in more than one way, which changes the order of the rows.`,
    { advice },
  );
}

const isInOrder = ({ rises, fall }: Run) => !rises || fall === undefined;

/**
 * A two-digit year seldom comes first. Another reading that has the rows in order prevails, unless
 * it spreads them over more time: any more if both are in order, else far more.
 */
function outweighs(usual: Run, yearFirst: Run): boolean {
  const allowance = isInOrder(yearFirst) ? 1 : MAX_SPREAD;
  return isInOrder(usual) && usual.span <= allowance * yearFirst.span;
}

/**
 * "Mar-08" is a month of 2008, or a day of no year. The month comes first in both, so that option
 * settles nothing. Days without a year cannot be sorted, as they may run past New Year.
 */
function yearsOrDays(years: Run, days: Run, doubt: Doubt): Run {
  const mayBeDays = days.gaps === years.gaps;
  if (doubt.given === 'day-first') {
    if (!mayBeDays) throw impossible(doubt, years);
    if (isInOrder(days)) return days;
  } else if (doubt.given === 'year-first' || !mayBeDays || passesForYears(years, days)) {
    return years;
  }
  const otherwise = isInOrder(days)
    ? pass('dateOrder', 'day-first', 'if it is a day')
    : pass(
        'dateOrder',
        'ignore',
        "to keep the file's order, as days without a year cannot be sorted",
      );
  throw new ParetianError(
    'invalid-option',
    `In ${doubt.name}, the number in dates such as ${doubt.example} may be a year or a day, which changes the order of the rows.`,
    { advice: [pass('dateOrder', 'year-first', 'if it is a year'), otherwise] },
  );
}

/** In order as years, and either in the same order as days, or at least yearly with no closer rival. */
function passesForYears(years: Run, days: Run): boolean {
  if (!isInOrder(years)) return false;
  const isYearly = years.span <= YEAR * years.steps;
  if (!isInOrder(days)) return isYearly;
  if (days.rises !== years.rises) return years.span <= days.span;
  // A single step may be the one from December into January.
  return isYearly || days.steps > 1 || days.span < YEAR / 2;
}

function impossible({ name, given }: Doubt, better: Run): ParetianError {
  return new ParetianError(
    'invalid-option',
    `Some dates in ${name} do not exist in the order ${given}.`,
    { advice: [pass('dateOrder', better.order)] },
  );
}
