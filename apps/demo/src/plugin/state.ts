import { batch, signal } from '@preact/signals';
import { proxy, type Remote } from 'comlink';
import { background } from '../shared/background.js';
import { setting } from '../shared/settings.js';
import type { CheckResult } from './conformance.js';
import { faultOf, PluginError, type Fault } from './fault.js';
import type { Contender, PluginContents } from './info.js';
import { planTrial, type TrialPlan } from './plan.js';
import { activePlugin, builtInEstimators, builtInModels, type ActivePlugin } from './store.js';
import type { Trial } from './trial.js';
import type { Outcome, PluginWorker } from './worker.js';

export type Status =
  | { readonly state: 'idle' | 'stopped' }
  | { readonly state: 'running'; readonly fraction?: number }
  | { readonly state: 'failed'; readonly fault: Fault };

/** What a run found. A plugin of laws alone has no trial. */
export interface Findings {
  readonly plugin: ActivePlugin;
  readonly checks: readonly CheckResult[];
  readonly trial?: Trial;
}

/** A plugin that takes longer over one check or one sample is taken to hang. */
const PATIENCE_SECONDS = 30;

export const settings = {
  law: setting('plugin.law', 'student'),
  size: setting('plugin.n', '2000'),
  k: setting('plugin.k', ''),
  rivals: setting('plugin.beside', ''),
};
export const status = signal<Status>({ state: 'idle' });
export const findings = signal<Findings | undefined>(undefined);

/** Which estimator or loss model is on trial, if the plugin has several. */
export const subjectName = signal('');

const worker = background<PluginWorker>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
let watchdog: ReturnType<typeof setTimeout> | undefined;

export const subjectsOf = ({ estimators, models }: PluginContents): Contender[] => [
  ...estimators,
  ...models,
];

export const contendersWith = (plugin: PluginContents): Contender[] => [
  ...builtInEstimators,
  ...builtInModels,
  ...subjectsOf(plugin),
];

/** The trial that the settings ask of a plugin that has an estimator or a loss model. */
export function planFor(plugin: PluginContents): TrialPlan {
  const subjects = subjectsOf(plugin);
  const subject = subjects.find(({ name }) => name === subjectName.value) ?? subjects[0];
  return planTrial(subject, contendersWith(plugin), {
    law: settings.law.value,
    size: settings.size.value,
    k: settings.k.value,
    rivals: settings.rivals.value,
  });
}

/** What stands against a plugin, as the end of a sentence about it. */
export function flawOf({ checks, trial }: Findings): string | undefined {
  const failed = checks.filter(({ fault }) => fault).length;
  if (checks.length === 1 && failed === 1) return 'failed its first check';
  if (failed > 0) return `failed ${failed} of its ${checks.length} checks`;
  if (trial && !trial.rows[0].study?.answered) return 'gave no estimate on any sample of the trial';
  return undefined;
}

let latestRun = 0;

/** Checks and tries a plugin in a fresh worker. One with no flaw joins the other views. */
export async function run(source: string): Promise<void> {
  finish({ state: 'running' });
  const thisRun = latestRun;
  if (findings.value?.plugin.source !== source) forget();
  const onProgress = (fraction?: number) => {
    if (thisRun !== latestRun) return;
    status.value = { state: 'running', fraction };
    clearTimeout(watchdog);
    watchdog = setTimeout(giveUp, 1000 * PATIENCE_SECONDS);
  };
  onProgress();
  try {
    const found = await examine(source, onProgress);
    if (!found || thisRun !== latestRun) return;
    batch(() => {
      findings.value = found;
      if (!flawOf(found)) activePlugin.value = found.plugin;
      finish({ state: 'idle' });
    });
  } catch (thrown) {
    if (thisRun === latestRun) finish({ state: 'failed', fault: faultOf(thrown) });
  }
}

/** `undefined` if the worker is stopped first. */
async function ask<Value>(call: (api: Remote<PluginWorker>) => Promise<Outcome<Value>>) {
  const outcome = await worker.run(call);
  if (outcome && 'fault' in outcome)
    throw new PluginError(outcome.fault.message, outcome.fault.line);
  return outcome?.value;
}

type Listener = (fraction?: number) => void;

async function examine(source: string, onProgress: Listener): Promise<Findings | undefined> {
  const checked = findings.value ?? (await check(source, onProgress));
  if (!checked || subjectsOf(checked.plugin).length === 0) return checked;
  const plan = planFor(checked.plugin);
  try {
    const trial = await ask(async (api) => await api.trial(source, plan, proxy(onProgress)));
    return trial && { ...checked, trial };
  } catch (error) {
    // The checks may say more of what is wrong.
    findings.value = checked;
    throw error;
  }
}

async function check(source: string, onProgress: Listener): Promise<Findings | undefined> {
  const contents = await ask(async (api) => await api.load(source));
  if (!contents) return undefined;
  const checks = await ask(async (api) => await api.check(source, proxy(onProgress)));
  return checks && { plugin: { source, ...contents }, checks };
}

/** Ends the run at hand. A timer that the plugin left behind must not run on. */
function finish(next: Status): void {
  latestRun++;
  clearTimeout(watchdog);
  worker.stop();
  status.value = next;
}

function giveUp(): void {
  const message = `The plugin gave no answer for ${PATIENCE_SECONDS} seconds, and was stopped. Look for a loop that never ends.`;
  finish({ state: 'failed', fault: { message } });
}

function forget(): void {
  batch(() => {
    findings.value = undefined;
    activePlugin.value = undefined;
  });
}

export function stop(): void {
  finish({ state: 'stopped' });
}

export function removePlugin(): void {
  finish({ state: 'idle' });
  forget();
}
