import type { Figure } from '@paretian/report/charts';
import type { Study, StudyResult } from '@paretian/study';

/** A number with its Monte Carlo standard error, which an exact one lacks. */
export interface Measured {
  readonly value: number;
  readonly standardError?: number;
}

export type Status = 'agrees' | 'disagrees' | 'no reference' | 'cannot be recomputed';

/** One entry of a paper's table beside ours. The functions of compare.ts make them. */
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

export interface Table {
  /** Such as "Table 4.1: Hill's estimate of alpha". */
  readonly title: string;
  /** The protocol, and how to read the table. */
  readonly note?: string;
  /** A `'list'`, the default, gives each cell a line. A `'grid'` is compact, for large tables. */
  readonly layout?: 'list' | 'grid';
  readonly cells: readonly Cell[];
}

/** A figure whose file is `PAPER-NAME.svg`. */
export interface NamedFigure extends Figure {
  readonly name: string;
}

export interface Findings {
  readonly tables: readonly Table[];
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
  run(context: ReproductionContext): Promise<Findings>;
}
