import { DAY } from './calendar.js';

/** How dated rows follow each other. */
export interface Spacing {
  /** Whether the rows are a record kept at intervals, as against a list of events. */
  readonly isRegular: boolean;
  /** The time that one row stands for. */
  readonly step: number;
  /** The same in months, for rows that stand for calendar months, quarters or years. */
  readonly months?: number;
  /** A longer pause between two rows is a gap in the record. */
  readonly longestPause: number;
}

const MONTH = (365.25 / 12) * DAY;
const [LONG_WEEKEND, LONGEST_HOLIDAY] = [4.5 * DAY, 14 * DAY];
/** With fewer events in a period than this, chance leaves some periods empty. */
const BUSY_PERIOD = 7;

/** Reads the spacing from the pauses between the distinct times of so many rows. */
export function spacingOf(pauses: Float64Array, rows: number): Spacing {
  const usual = pauses.slice().sort()[(pauses.length - 1) >> 1];
  const count = (holds: (pause: number) => boolean) => pauses.filter(holds).length;
  if (usual < 1.1 * DAY) {
    // Dry spells and quiet weeks come often, and holidays and breakdowns seldom.
    const long = count((pause) => pause > LONG_WEEKEND);
    const isDaily = count((pause) => pause < 1.1 * DAY) >= 0.9 * pauses.length;
    if (long <= Math.max(1, 0.02 * pauses.length) || (isDaily && rows === pauses.length + 1)) {
      return { isRegular: true, step: usual, longestPause: LONGEST_HOLIDAY };
    }
  }
  const fits = (step: number, slack: number) =>
    count((pause) => Math.abs(pause - step) <= slack) >= pauses.length / 2 &&
    count((pause) => Math.abs(pause - step * Math.round(pause / step)) <= slack) >=
      0.9 * pauses.length;
  const months = [1, 3, 6, 12].find((each) => fits(each * MONTH, 5 * DAY));
  if (months !== undefined || (usual > LONG_WEEKEND && pauses.length > 9 && fits(usual, DAY))) {
    const perPeriod = rows / (pauses.length + 1);
    const isRegular = perPeriod === 1 || perPeriod >= BUSY_PERIOD;
    const step = months ? months * MONTH : usual;
    return { isRegular, step, months, longestPause: isRegular ? 1.5 * step : Infinity };
  }
  const step = pauses.reduce((sum, pause) => sum + pause) / (rows - 1);
  return { isRegular: false, step, longestPause: Infinity };
}

/** The distinct times in ascending order, and the pauses between them. */
export function pausesOf(times: Readonly<Float64Array>) {
  const distinct = times
    .slice()
    .sort()
    .filter((time, i, sorted) => i === 0 || time > sorted[i - 1]);
  return { distinct, pauses: distinct.subarray(1).map((time, i) => time - distinct[i]) };
}
