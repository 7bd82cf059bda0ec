import {
  ParetianError,
  withAdvice,
  type Control,
  type ErrorCode,
  type Notice,
} from '@paretian/core';

/** Why a group has no answer. */
export interface GroupError extends Notice {
  /** The code of the error. */
  readonly code: ErrorCode;
}

/** One group's answer, or the reason why it has none. */
export interface GroupResult<Value> {
  /** What its rows share, such as a ticker or a year. */
  readonly key: string;
  /** Its answer. */
  readonly result?: Value;
  /** In place of a result. */
  readonly error?: GroupError;
}

/** What {@link runByGroup} returns: plain data. */
export interface GroupResults<Value> {
  /** What the rows were grouped by. */
  readonly by: string;
  /** The groups, in the order in which they were given. */
  readonly groups: readonly GroupResult<Value>[];
}

/**
 * Runs a task on each group, such as those of `readGroups`. A group whose task throws a
 * `ParetianError` keeps that as its `error`, and the others stand.
 *
 * @param control Progress counts groups.
 * @example
 * ```ts
 * import { runByGroup } from '@paretian/analysis';
 * import { hill } from '@paretian/tail-index';
 *
 * const groups = [
 *   { key: 'fire', values: [1, 2, 4, 8, 16] },
 *   { key: 'theft', values: [3] },
 * ];
 * const results = runByGroup({ by: 'peril', groups }, ({ values }) =>
 *   hill.estimate(values, { k: 3 }),
 * );
 * results.groups[0].result?.k; // 3
 * results.groups[1].result; // undefined
 * ```
 */
export function runByGroup<Group extends { readonly key: string }, Value>(
  { by, groups }: { readonly by: string; readonly groups: readonly Group[] },
  task: (group: Group) => Value,
  { signal, onProgress }: Control = {},
): GroupResults<Value> {
  function run(group: Group): GroupResult<Value> {
    const { key } = group;
    try {
      return { key, result: task(group) };
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof ParetianError)) throw error;
      const { code, finding: message, subject, advice } = error;
      return { key, error: withAdvice({ code, message, ...(subject && { subject }) }, advice) };
    }
  }
  return {
    by,
    groups: groups.map((group, i) => {
      signal?.throwIfAborted();
      const outcome = run(group);
      onProgress?.({ done: i + 1, total: groups.length });
      return outcome;
    }),
  };
}
