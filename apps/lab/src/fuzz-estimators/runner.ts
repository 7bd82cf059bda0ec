import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Outcome } from './cases.js';

type TimedOutcome = Outcome & { seconds: number };

/** Runs cases in a child process, and replaces the child when a case ends it. */
export class Runner {
  private child: ChildProcess | undefined;
  private readonly maxSeconds: number;

  constructor(maxSeconds: number) {
    this.maxSeconds = maxSeconds;
  }

  async run(seed: number, index: number): Promise<TimedOutcome> {
    const child = (this.child ??= await this.start());
    return new Promise((resolve) => {
      child.removeAllListeners('exit').once('message', resolve);
      child.once('exit', (code, signal) => {
        this.child = undefined;
        const detail =
          signal === 'SIGTERM'
            ? `took over ${this.maxSeconds} s of processor time`
            : `ran out of memory or crashed (${signal ?? code})`;
        resolve({ verdict: 'fault', detail, seconds: this.maxSeconds });
      });
      child.send([seed, index]);
    });
  }

  stop(): void {
    this.child?.kill('SIGKILL');
  }

  private async start(): Promise<ChildProcess> {
    const child = fork(new URL('child.js', import.meta.url), [String(this.maxSeconds)], {
      execArgv: ['--max-old-space-size=256'],
    });
    await once(child, 'message');
    return child;
  }
}
