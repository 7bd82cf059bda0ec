import type { Estimate, Warning } from '@paretian/core';
import type { Span } from '@paretian/time-series';

/** The level of one return period, with its uncertainty. */
export interface PeriodLevel extends Estimate {
  /** The return period in years. */
  period: number;
}

/** One block's maximum, as a point of a return-level plot. */
export interface PlottedMaximum {
  /** The maximum. For the lower tail it is the minimum with its sign changed. */
  value: number;
  /** Its return period in years, from the plotting position rank/(n + 1). */
  period: number;
  /** The name of its block, where the maxima were taken from rows. */
  block?: string;
  /** When it was observed, in milliseconds since 1970. */
  time?: number;
  /** Present if the true maximum is only known to be at least the value. */
  censored?: true;
}

/** The blocks behind a fit to maxima. */
export interface BlocksUsed {
  /** How many maxima were fitted. */
  used: number;
  /** How many blocks make a year. */
  perYear: number;
  /** The blocks that were left out. */
  incomplete: string[];
  /** The blocks without an event. The levels allow for their share. */
  empty: string[];
}

/** What {@link returnLevelsFromMaxima} finds, as plain data. */
export interface MaximaReturnLevels {
  /** The level of each return period that was asked for. */
  returnLevels: PeriodLevel[];
  /** The fitted GEV distribution of one block's maximum. */
  parameters: Record<'shape' | 'scale' | 'location', Estimate>;
  /** The maxima, in the order of their blocks. */
  maxima: PlottedMaximum[];
  /** Levels and their band at periods evenly spaced in the logarithm, across the maxima and the periods asked for. */
  curve: PeriodLevel[];
  /** The time that the data cover. */
  span: Span;
  /** The blocks used and left out. */
  blocks: BlocksUsed;
  /** What to know before trusting the levels. */
  warnings: Warning[];
}
