import { messageOf } from '@paretian/core';
import { batch, signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { FileContents, Notice } from 'paretian';
import { background } from '../shared/background.js';
import { answerKey, curvesKey, seriesKey, type Request } from './request.js';
import { wanted } from './wanted.js';
import type { AnalyseApi, Curves, Findings } from './worker.js';

/** Past this, an analysis waits for the pointer to rest, and outdated work is stopped. */
const SLOW_MS = 400;
const REST_MS = 150;

const worker = background<AnalyseApi>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);

export const contents = signal<FileContents | undefined>(undefined);
export const findings = signal<(Findings & { request: Request }) | undefined>(undefined);
export const plotted = signal<(Curves & { request: Request }) | undefined>(undefined);
export const progress = signal<{ label: string; fraction?: number } | undefined>(undefined);
export const failure = signal<Notice | undefined>(undefined);
export const isCancelled = signal(false);

let inspected: string | undefined;
let running: { request: Request; since: number } | undefined;
let isDue = false;
let isFollowing = false;
let lastDuration = 0;

/** Brings the results up to the settings. Those that pass while it works are skipped. */
export function follow() {
  isDue = true;
  isCancelled.value = false;
  const next = wanted.peek();
  if (running && performance.now() - running.since > SLOW_MS) {
    // A new worker must read the file again, which a move of k is not worth.
    if (!next || curvesKey(next) !== curvesKey(running.request)) worker.stop();
  }
  if (!isFollowing) void catchUp();
}

export function cancel() {
  isDue = false;
  isCancelled.value = true;
  worker.stop();
}

async function catchUp() {
  isFollowing = true;
  while (isDue) {
    isDue = false;
    const request = wanted.peek();
    forgetOtherData(request);
    if (!request) continue;
    running = { request, since: performance.now() };
    try {
      await update(request);
    } catch (error) {
      if (request === wanted.peek())
        failure.value = error instanceof Error ? error : { message: messageOf(error) };
    }
    running = undefined;
  }
  progress.value = undefined;
  isFollowing = false;
}

/** Results stay on show, under their own title, until other settings give some or the file changes. */
function forgetOtherData(request: Request | undefined) {
  const shown = findings.peek()?.request;
  batch(() => {
    failure.value = undefined;
    if (!request || !inspected?.startsWith(`${request.file.id} `)) {
      contents.value = inspected = undefined;
    }
    if (shown && shown.file.id !== request?.file.id) {
      findings.value = plotted.value = undefined;
      lastDuration = 0;
    }
  });
}

async function update(request: Request) {
  const isOutdated = () => isDue || isCancelled.peek();
  const layout = `${request.file.id} ${JSON.stringify({ ...request.reading, column: undefined })}`;
  if (layout !== inspected) {
    progress.value = { label: 'Reading' };
    const found = await worker.run((api) => api.inspect(request));
    if (isOutdated()) return;
    [contents.value, inspected] = [found, layout];
  }
  const shown = findings.peek()?.request;
  if (!shown || answerKey(shown) !== answerKey(request)) {
    progress.value = { label: 'Analysing' };
    if (lastDuration > SLOW_MS) await new Promise((resolve) => setTimeout(resolve, REST_MS));
    if (!isOutdated()) await analyse(request);
  } else {
    findings.value &&= { ...findings.value, request };
  }
  if (isOutdated() || !findings.peek()?.analysis || isPlotted(request)) return;
  progress.value = { label: 'Drawing the plot against k' };
  const curves = await worker.run((api) => api.againstK(request));
  if (curves && request.file.id === wanted.peek()?.file.id) plotted.value = { ...curves, request };
}

async function analyse(request: Request) {
  const start = performance.now();
  let isOver = false;
  const report = proxy((label: string, fraction: number) => {
    // Reports come by a channel of their own, and may trail the result.
    if (!isOver) progress.value = { label, fraction };
  });
  const found = await worker
    .run((api) => api.analyse(request, report))
    .finally(() => (isOver = true));
  if (!found || request.file.id !== wanted.peek()?.file.id) return;
  const before = findings.peek();
  if (before) lastDuration = performance.now() - start;
  // A chart that keeps its identity is not drawn again.
  const drawn = before?.analysis?.figures ?? [];
  const analysis = found.analysis && {
    ...found.analysis,
    figures: found.analysis.figures.map((figure, i) =>
      JSON.stringify(drawn[i]) === JSON.stringify(figure) ? drawn[i] : figure,
    ),
  };
  batch(() => {
    if (before && seriesKey(before.request) !== seriesKey(request)) plotted.value = undefined;
    findings.value = { ...found, analysis, request };
  });
}

/** Whether the plot has the curves of the estimators in use, and reaches the k of each tail. */
function isPlotted(request: Request): boolean {
  const [shown, analysis] = [plotted.peek(), findings.peek()?.analysis];
  if (!shown || curvesKey(shown.request) !== curvesKey(request)) return false;
  if (shown.estimators !== analysis?.estimators) return false;
  return shown.sides.every((side, i) => {
    const [first, last] = shown.plot?.figure.panels[i].x.domain ?? [0, Infinity];
    const k = analysis.tails[side]?.k ?? first;
    return first <= k && k <= last;
  });
}

/** Makes one of the downloads of the present settings; nothing if that is cancelled. */
export async function prepare(kind: 'html' | 'json' | 'script', request: Request) {
  progress.value ??= { label: 'Preparing the download' };
  try {
    return await worker.run((api) => api[kind](request));
  } finally {
    if (!isFollowing) progress.value = undefined;
  }
}
