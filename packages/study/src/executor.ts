import type { Control } from '@paretian/core';
import type { StudyEstimates, StudyFailure } from './result.js';

/** A piece of work: the replications `from` ≤ i < `to` of one law and size. */
export interface StudyChunk {
  /** The law's position in the study. */
  readonly law: number;
  /** The sample size. */
  readonly size: number;
  /** The first replication, counted from 0. */
  readonly from: number;
  /** One past the last. */
  readonly to: number;
}

/** What a chunk found. It survives `structuredClone`, and `parse` after `serialize`. */
export interface StudyChunkResult extends StudyChunk {
  /** One for each quantity of each estimator, in the study's order. */
  readonly columns: readonly ({ readonly [Part in keyof StudyEstimates]: ArrayLike<number> } & {
    /** Why some replications have no estimate. */
    readonly failures: readonly StudyFailure[];
  })[];
}

/** A checked study, cut into chunks. The same study gives the same plan on any thread. */
export interface StudyPlan {
  /** All the work. It may be done in any order, and cut in any other way. */
  readonly chunks: readonly StudyChunk[];
  /** How many samples the study draws. */
  readonly total: number;
  /** Does a chunk here and now. */
  readonly runChunk: (chunk: StudyChunk, control?: Pick<Control, 'signal'>) => StudyChunkResult;
}

/**
 * Gets a plan's work done: here, on threads, or from a checkpoint. It calls `deliver` once for each
 * piece, resolves when every replication is delivered, and rejects once the signal is aborted.
 */
export type StudyExecutor = (
  plan: StudyPlan,
  deliver: (result: StudyChunkResult) => void,
  control: Pick<Control, 'signal'>,
) => Promise<void>;
