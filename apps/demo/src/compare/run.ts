import { messageOf } from '@paretian/core';
import { signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { Study } from 'paretian';
import { background } from '../shared/background.js';
import type { Snapshot } from './follow-study.js';
import type { Request } from './state.js';
import type { CompareApi } from './worker.js';

export type Run =
  | { status: 'running' | 'finished' | 'cancelled'; study: Study; snapshot?: Snapshot }
  | { status: 'failed'; fault: string };

/** The place in a study file means nothing beside a form, but its last key is what an "it" means. */
function withoutPlace(message: string): string {
  return message
    .replace(/^(In the study, [^:]*\.(\w+): )it /, '$1$2 ')
    .replace(/^In the study, [^:]*: (.)/, (_, first: string) => first.toUpperCase());
}

const worker = background<CompareApi>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);

export const run = signal<Run | undefined>(undefined);

let latest: { key: string } | undefined;

/** Starts the study unless it is the one that was started last. */
export function keepUpWith(request: Request): void {
  if (latest?.key !== JSON.stringify(request)) void start(request);
}

export async function start(request: Request): Promise<void> {
  cancel();
  const mine = (latest = { key: JSON.stringify(request) });
  if ('fault' in request) {
    run.value = { status: 'failed', fault: request.fault };
    return;
  }
  const { study, plugin } = request;
  const update = (next: Run) => {
    if (latest === mine && run.peek()?.status === 'running') run.value = next;
  };
  const report = (snapshot: Snapshot) => {
    update({ status: snapshot.done < snapshot.total ? 'running' : 'finished', study, snapshot });
  };
  run.value = { status: 'running', study };
  try {
    await worker.run((api) => api.follow(study, plugin, proxy(report)));
  } catch (error) {
    update({ status: 'failed', fault: withoutPlace(messageOf(error)) });
  }
}

/** Keeps the results so far. */
export function cancel(): void {
  const current = run.peek();
  if (current?.status !== 'running') return;
  worker.stop();
  run.value = { ...current, status: 'cancelled' };
}
