import { ParetianError, type Control } from '@paretian/core';
import { keepOwnAdvice, withOwnAdvice, type Warned } from './own-advice.js';
import type { Omission } from './types.js';

/** Runs the `total` parts of an analysis, and notes those that have no answer. */
export function createPartRunner(total: number, { onProgress }: Control) {
  let done = 0;
  onProgress?.({ done, total });
  const omitted: Omission[] = [];

  function run<Name extends string, Part extends Warned>(
    prefix: string,
    runs: Record<Name, () => Part>,
  ) {
    const parts: Partial<Record<Name, Part>> = {};
    for (const name of Object.keys(runs) as Name[]) {
      try {
        parts[name] = withOwnAdvice(runs[name](), prefix + name);
      } catch (error) {
        if (!(error instanceof ParetianError)) throw error;
        const part = prefix + name;
        const { code, finding, advice } = error;
        // The part's own name says what refused the data, so the estimator's is not needed.
        const isOfForm = advice.some(({ option }) => option === 'accepts');
        const message = isOfForm ? finding.replace(/^\S+(?= cannot )/, 'The method') : finding;
        omitted.push(keepOwnAdvice({ part, code, message, advice }, part));
      }
      onProgress?.({ done: ++done, total });
    }
    return parts;
  }

  function runEach<Name extends string, Part extends Warned>(
    prefix: string,
    names: readonly Name[],
    partOf: (name: Name) => Part,
  ) {
    const runs = Object.fromEntries(names.map((name) => [name, () => partOf(name)]));
    return run(prefix, runs as Record<Name, () => Part>);
  }

  function runNamed<Entry extends { name: string }, Part extends Warned>(
    prefix: string,
    entries: readonly Entry[],
    partOf: (entry: Entry) => Part,
  ) {
    return run(prefix, Object.fromEntries(entries.map((one) => [one.name, () => partOf(one)])));
  }

  return { omitted, run, runEach, runNamed };
}
