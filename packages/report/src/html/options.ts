import type { Registry } from '@paretian/core';
import type { PortfolioSummary } from '@paretian/portfolio';
import type { Figure } from '../charts/figure.js';

/** Where the numbers of a report came from. A fact that is not given is not shown. */
export interface ReportSource {
  /** The file's name, or `-` for standard input. */
  readonly file?: string;
  /** The name of the column that was read. */
  readonly column?: string;
  /** How many rows gave a value. */
  readonly rowsUsed?: number;
  /** How many rows were left out. */
  readonly rowsSkipped?: number;
  /** Such as `log-returns`, or `none`. */
  readonly transform?: string;
  /** How a portfolio was put together, if the values are its returns. */
  readonly portfolio?: PortfolioSummary;
  /** What the reader of the file remarked. */
  readonly warnings?: readonly {
    /** One remark. */
    readonly message: string;
  }[];
}

/** A chart of a report, as `analysisFigures` gives them. */
export interface ReportFigure {
  /** Its heading. */
  readonly title: string;
  /** A sentence on how to read it. */
  readonly caption: string;
  /** What is drawn. */
  readonly figure: Figure;
}

/** What an HTML report says beyond the analysis. */
export interface HtmlReportOptions {
  /** What the data are, such as "Log returns of ACME". */
  readonly title?: string;
  /** Where the numbers came from. */
  readonly source?: ReportSource;
  /** The charts: by default those of `analysisFigures`, and `[]` for none. Its `answer` chart stands beside the answer. */
  readonly figures?: readonly ReportFigure[];
  /** Where the charts find the estimators and models that the analysis names: the built-in registry by default. */
  readonly registry?: Registry;
  /** The words of a command that repeats the run, unquoted. */
  readonly command?: readonly string[];
  /** The version of Paretian that made the analysis. */
  readonly version?: string;
}
