import type { Figure } from '../charts/figure.js';

/** Where the numbers of a report came from. A fact that is not given is not shown. */
export interface ReportSource {
  /** The file's name, or `-` for standard input. */
  readonly file?: string;
  readonly column?: string;
  readonly rowsUsed?: number;
  readonly rowsSkipped?: number;
  /** Such as `log-returns`, or `none`. */
  readonly transform?: string;
  /** What the reader of the file remarked. */
  readonly notes?: readonly { readonly message: string }[];
}

/** A chart of a report, as `analysisFigures` gives them. */
export interface ReportFigure {
  readonly title: string;
  /** A sentence on how to read it. */
  readonly caption: string;
  readonly figure: Figure;
}

/** What an HTML report says beyond the analysis. */
export interface HtmlReportOptions {
  /** What the data are, such as "Log returns of ACME". */
  readonly title?: string;
  readonly source?: ReportSource;
  /** The charts: by default those of `analysisFigures`, and `[]` for none. */
  readonly figures?: readonly ReportFigure[];
  /** The words of a command that repeats the run, unquoted. */
  readonly command?: readonly string[];
  /** The version of Paretian that made the analysis. */
  readonly version?: string;
}
