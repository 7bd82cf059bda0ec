import type { Figure } from '@paretian/report/charts';
import type { Study, StudyResult } from '@paretian/study';

/** A number with its Monte Carlo standard error, which an exact one lacks. */
export interface Measured {
  /** The number itself. */
  readonly value: number;
  /** Left out where nothing was simulated. */
  readonly standardError?: number;
}

/** How our value stands to the printed one, allowing for rounding and Monte Carlo error. */
export type Status = 'agrees' | 'disagrees' | 'no reference' | 'cannot be recomputed';

/** One entry of a paper's table beside ours. */
export interface Cell {
  /** Such as "alpha 1.5". */
  readonly row: string;
  /** Such as "coverage". */
  readonly column: string;
  /** As the paper prints it. */
  readonly printed?: string;
  /** Text stands for what is not a number, such as a ranking. */
  readonly ours?: Measured | string;
  /** From a separate implementation, where there is one; `text` is how it was written. */
  readonly recomputed?: Measured & { readonly text?: string };
  /** How ours stands to the printed value. */
  readonly status: Status;
  /** Whether ours is within Monte Carlo error of `recomputed`. */
  readonly matchesRecomputed?: boolean;
  /** Why the status is not "agrees". Cells with the same reason share a footnote. */
  readonly reason?: string;
}

/** One of a paper's tables, or a check that we add to them. */
export interface Table {
  /** Such as "Table 4.1: Hill's estimate of alpha". */
  readonly title: string;
  /** The protocol, and how to read the table. */
  readonly note?: string;
  /** A `'list'`, the default, gives each cell a line. A `'grid'` is compact, for large tables. */
  readonly layout?: 'list' | 'grid';
  /** The entries, row by row. */
  readonly cells: readonly Cell[];
}

/** A figure whose file is `PAPER-NAME.svg`. */
export interface NamedFigure extends Figure {
  /** Unique within its paper. */
  readonly name: string;
}

/** What `reproducePaper` finds, as plain data. */
export interface Findings {
  /** The name of the paper, one of `paperNames`. */
  readonly name: string;
  /** Its authors and title. */
  readonly citation: string;
  /** The printed values beside ours. */
  readonly tables: readonly Table[];
  /** To be drawn by `drawFigure` of `@paretian/report/charts`. */
  readonly figures: readonly NamedFigure[];
}

/** What a reproduction is given to work with. */
export interface ReproductionContext {
  /** Whether the papers' own replication counts were asked for. */
  readonly full: boolean;
  /** How many replications to run, of our default and the paper's count. Tests scale it down. */
  replications(byDefault: number, papers: number): number;
  /**
   * Runs a study and shows its progress. It goes to worker threads if it is plain data, with
   * estimators by name; one that holds Estimator or Law objects stays on this thread.
   */
  runStudy(study: Study): Promise<StudyResult>;
  /** Names the step that begins, or tells how far a loop outside `runStudy` has come. */
  progress(step: string, done?: number, total?: number): void;
}

export interface Reproduction {
  /** The name on the command line. */
  readonly name: string;
  readonly citation: string;
  run(context: ReproductionContext): Promise<Pick<Findings, 'tables' | 'figures'>>;
}
