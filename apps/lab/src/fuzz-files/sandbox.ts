import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Outcome } from './cases.js';

/** For up to three readings of a long file. It stops loops; growth is judged apart. */
export const MAX_CPU_SECONDS = 10;
/** By the clock, for a reading that waits for ever and so uses no processor time. */
const MAX_WAIT_SECONDS = 300;
const MAX_HEAP_MEGABYTES = 256;
/** Buffers lie outside the heap, so the whole process has a cap too. */
const MAX_MEGABYTES = 512;

/** Runs cases in a child process, and replaces the child when a case breaks a cap. */
export class Sandbox {
  peakMegabytes = 0;
  private child: ChildProcess | undefined;

  async run(seed: number, index: number): Promise<Outcome> {
    const child = (this.child ??= await start());
    return new Promise((resolve) => {
      const settle = (outcome: Outcome) => {
        clearTimeout(timer);
        child.removeAllListeners('message').removeAllListeners('exit');
        resolve(outcome);
      };
      const fail = (detail: string) => {
        settle({ verdict: 'fault', detail });
        this.stop();
      };
      const timer = setTimeout(fail, 1000 * MAX_WAIT_SECONDS, 'never answered');
      child.on('exit', (code, signal) => {
        if (signal === 'SIGTERM') fail(`took over ${MAX_CPU_SECONDS} s of processor time`);
        else fail(`ran out of memory or crashed (${signal ?? code})`);
      });
      child.on('message', ({ megabytes, ...outcome }: Outcome & { megabytes: number }) => {
        this.peakMegabytes = Math.max(this.peakMegabytes, megabytes);
        if (megabytes > MAX_MEGABYTES) fail(`took over ${MAX_MEGABYTES} MB; ${outcome.detail}`);
        else settle(outcome);
      });
      child.send([seed, index]);
    });
  }

  stop(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }
}

async function start(): Promise<ChildProcess> {
  const child = fork(new URL('child.js', import.meta.url), {
    execArgv: [`--max-old-space-size=${MAX_HEAP_MEGABYTES}`],
  });
  await once(child, 'message');
  return child;
}
