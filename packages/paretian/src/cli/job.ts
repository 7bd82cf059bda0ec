import type { Control } from '@paretian/core';
import type { ResultSummary, TextOptions } from '@paretian/report';
import type { HtmlReportOptions } from '@paretian/report/html';
import type { GroupedSeries } from './input/groups.js';
import type { ReadSeries } from './input/one-series.js';
import type { Series } from './series.js';

/** What a subcommand does with one series: a file's column, or each group of it in turn. */
export interface Job<Value> {
  /** For the progress bar. */
  readonly label: string;
  /** Whether the result depends on the order of the rows, which must then be known. */
  readonly isOrdered?: boolean;
  /** Whether it needs the side of the losses, and the user has not named it. */
  readonly leavesTailOpen: boolean;
  /** Whether each group's own text follows the table of groups. */
  readonly details?: boolean;
  /** In place of reading every value, where there are no groups. */
  readonly read?: ReadSeries;
  /** Whether the input may turn out to hold groups, although no flag asks for them. */
  readonly mayHoldGroups?: boolean;
  /** In place of all other reading. */
  readonly readSummaries?: (file: string) => Promise<Series | GroupedSeries>;
  readonly compute: (series: Series, tail: 'lower' | undefined, control: Control) => Value;
  readonly text: (result: Value, options: TextOptions) => string;
  /** Its CSV, if it is a table even without groups. */
  readonly csv?: (result: Value) => string;
  /** Its row in a table of groups, if it has one. */
  readonly summarize?: (result: Value) => ResultSummary;
  /** Its HTML report, if it has one. */
  readonly page?: (result: Value, series: Series, options: HtmlReportOptions) => Promise<string>;
}
