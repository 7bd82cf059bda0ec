import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** The user stopped the command, which is no failure to report. */
export class Interruption extends Error {
  /** As a shell reports a process that the signal ended. */
  readonly exitCode: number;

  constructor(signal: (typeof SIGNALS)[number]) {
    super(`Stopped by ${signal}.`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** Turns the first Ctrl-C into an abort of the task. A second ends the process as usual. */
export async function interruptible<Value>(
  task: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  const stop = (signal: (typeof SIGNALS)[number]) => {
    controller.abort(new Interruption(signal));
    // Not at once: the library that writes files kills the process if it finds no other listener.
    setImmediate(() => process.off(signal, stop));
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await task(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
