import { batch, signal } from '@preact/signals';
import { proxy } from 'comlink';
import { background } from '../shared/background.js';
import { setting } from '../shared/settings.js';
import { faultOf, type Fault } from './fault.js';
import { planTrial, type TrialPlan } from './plan.js';
import { activePlugin, builtInEstimators, type EstimatorInfo } from './store.js';
import type { Trial } from './trial.js';
import type { PluginWorker } from './worker.js';

export type Status =
  | { readonly state: 'idle' | 'stopped' }
  | { readonly state: 'running'; readonly fraction?: number }
  | { readonly state: 'failed'; readonly fault: Fault };

export const settings = {
  law: setting('plugin.law', 'student'),
  size: setting('plugin.n', '2000'),
  k: setting('plugin.k', ''),
  rivals: setting('plugin.beside', ''),
};
export const status = signal<Status>({ state: 'idle' });
export const trial = signal<Trial | undefined>(undefined);

/** Which estimator is on trial, if the plugin has several. */
export const subjectName = signal('');

const worker = background<PluginWorker>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
let latestRun = 0;

/** The trial that the settings ask of a plugin's estimators. */
export function planFor(estimators: readonly EstimatorInfo[]): TrialPlan {
  const subject = estimators.find(({ name }) => name === subjectName.value) ?? estimators[0];
  return planTrial(subject, [...builtInEstimators, ...estimators], {
    law: settings.law.value,
    size: settings.size.value,
    k: settings.k.value,
    rivals: settings.rivals.value,
  });
}

/** Tries a plugin in a fresh worker. Only one that comes through joins the other views. */
export async function run(source: string): Promise<void> {
  const thisRun = ++latestRun;
  const report = (next: Status) => {
    if (thisRun === latestRun) status.value = next;
  };
  worker.stop();
  report({ state: 'running' });
  const fault = await tryOut(source, (fraction) => {
    if (status.value.state === 'running') report({ state: 'running', fraction });
  }).catch(faultOf);
  // A timer that the plugin left behind must not run on.
  if (thisRun === latestRun) worker.stop();
  report(fault ? { state: 'failed', fault } : { state: 'idle' });
}

async function tryOut(source: string, onProgress: (fraction: number) => void) {
  const loaded = await worker.run(async (api) => await api.load(source));
  if (!loaded || 'fault' in loaded) return loaded?.fault;
  const estimators = loaded.value;
  if (estimators.length === 0) {
    return { message: 'The plugin exports only built-in estimators. Define one of your own.' };
  }
  const plan = planFor(estimators);
  const tried = await worker.run(async (api) => await api.trial(source, plan, proxy(onProgress)));
  if (!tried || 'fault' in tried) return tried?.fault;
  batch(() => {
    trial.value = tried.value;
    if (activePlugin.value?.source !== source) activePlugin.value = { source, estimators };
  });
  return undefined;
}

export function stop(): void {
  latestRun++;
  worker.stop();
  status.value = { state: 'stopped' };
}

export function removePlugin(): void {
  stop();
  batch(() => {
    status.value = { state: 'idle' };
    trial.value = undefined;
    activePlugin.value = undefined;
  });
}
