import { DAY, monthOf, startOfMonth } from './calendar.js';
import { pausesOf, spacingOf } from './spacing.js';
import { spanOf } from './span.js';

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
] as const;

export const BLOCKS = ['year', 'month', ...MONTHS] as const;

/** The rows of one block, and whether the record covers it. */
export interface Block {
  readonly label: string;
  readonly rows: number[];
  readonly isComplete: boolean;
}

/** A block may lack this share of its time, or a long weekend, and this share of the usual dates. */
const [MOST_TIME_LACKING, LONG_WEEKEND, MOST_DATES_LACKING] = [0.05, 4.5 * DAY, 1 / 3];

/** Every block from the first date to the last. */
export function calendarBlocks(times: Readonly<Float64Array>, block: string): Block[] {
  const length = block === 'month' ? 1 : 12;
  const offset = Math.max(0, (MONTHS as readonly string[]).indexOf(block));
  const indexOf = (time: number) => Math.floor((monthOf(time) - offset) / length);
  const startOf = (index: number) => startOfMonth(index * length + offset);
  const { gaps } = spanOf(times);
  const { distinct, pauses } = pausesOf(times);
  const { isRegular, step, months } = spacingOf(pauses, times.length);
  const [first, last] = [distinct[0], distinct[pauses.length]];
  const firstIndex = indexOf(first);
  const groups = Array.from({ length: indexOf(last) - firstIndex + 1 }, (): number[] => []);
  times.forEach((time, row) => groups[indexOf(time) - firstIndex].push(row));

  // Before the first event and after the last, a pause like those between events is no gap.
  const quiet = pauses.reduce((most, x) => (x < 365 * DAY ? Math.max(most, x) : most), 5 * step);
  const [from, to] = months
    ? [first, last].map((time, i) =>
        startOfMonth(months * (Math.floor(monthOf(time) / months) + i)),
      )
    : isRegular
      ? [first - step / 2, last + step]
      : [first - quiet, last + quiet];
  const absent = [{ from: -Infinity, to: from }, ...gaps, { from: to, to: Infinity }];
  const dates = groups.map((rows) => new Set(rows.map((row) => Math.floor(times[row] / DAY))).size);
  const filled = dates.filter(Boolean).sort((a, b) => a - b);
  const fewest = isRegular ? (1 - MOST_DATES_LACKING) * filled[filled.length >> 1] : 0;
  // Rows that are alone in their blocks are maxima already, so a block without one is missing.
  const areMaxima = groups.every((rows) => rows.length <= 1);

  return groups.map((rows, i) => {
    const [start, end] = [startOf(firstIndex + i), startOf(firstIndex + i + 1)];
    const lacking = absent.reduce(
      (sum, gap) => sum + Math.max(0, Math.min(end, gap.to) - Math.max(start, gap.from)),
      0,
    );
    const isCovered = lacking <= Math.max(LONG_WEEKEND, MOST_TIME_LACKING * (end - start));
    const isComplete = areMaxima ? rows.length === 1 : isCovered && dates[i] >= fewest;
    const year = new Date(start).getUTCFullYear();
    const month = String(new Date(start).getUTCMonth() + 1).padStart(2, '0');
    const ofYear = offset > 0 ? `${year}/${year + 1}` : String(year);
    return { label: length === 1 ? `${year}-${month}` : ofYear, rows, isComplete };
  });
}

/** Undated rows, taken to be evenly spread over so many blocks. */
export function evenBlocks(rows: number, count: number, noun: string): Block[] {
  const blocks = Array.from({ length: Math.ceil(count) }, (_, i) => ({
    label: `${noun} ${i + 1}`,
    rows: [] as number[],
    isComplete: i + 1 - count <= MOST_TIME_LACKING,
  }));
  for (let row = 0; row < rows; row++)
    blocks[Math.floor(((row + 0.5) * count) / rows)].rows.push(row);
  return blocks;
}
