import { expose } from 'comlink';
import { contentsOf } from './contents.js';
import { faultOf, type Fault } from './fault.js';
import type { TrialPlan } from './plan.js';
import { registryWith } from './registry.js';
import { runTrial } from './trial.js';

export type Outcome<Value> = { value: Value } | { fault: Fault };

/** An error that crossed to the page by itself would lose its line. */
const outcomeOf = <Value>(work: Promise<Value>): Promise<Outcome<Value>> =>
  work.then(
    (value) => ({ value }),
    (thrown: unknown) => ({ fault: faultOf(thrown) }),
  );

async function check(source: string, onCheck: () => void) {
  const { checkPlugin } = await import('./conformance.js');
  return checkPlugin(await registryWith(source), onCheck);
}

async function trial(source: string, plan: TrialPlan, onProgress: (fraction: number) => void) {
  return runTrial(await registryWith(source), plan, {
    onProgress: ({ done, total }) => {
      onProgress(done / total);
    },
  });
}

const api = {
  load: (source: string) => outcomeOf(registryWith(source).then(contentsOf)),
  check: (...given: Parameters<typeof check>) => outcomeOf(check(...given)),
  trial: (...given: Parameters<typeof trial>) => outcomeOf(trial(...given)),
};

export type PluginWorker = typeof api;

expose(api);
