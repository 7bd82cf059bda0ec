import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/**
 * Another package, driven by a script in `peers/`. The script prints its version, then reads one
 * call a line (task, parameters and data, between tabs), and answers each with a line that holds
 * either the CPU seconds it took or an error.
 */
export interface Peer {
  readonly name: string;
  /** Ends in `.py` or `.R`. */
  readonly script: string;
}

export interface PeerCall {
  readonly task: string;
  readonly parameters: readonly number[];
  readonly data: Float64Array;
}

export interface PeerReplies {
  /** Absent when the peer is not installed. */
  readonly version?: string;
  /** For each call, its CPU seconds or why it failed. */
  readonly answers: readonly (number | string)[];
}

const TIME_LIMIT_SECONDS = 90;
const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };

/** Runs all the calls in one process, whose start is not timed. */
export function askPeer({ script }: Peer, calls: readonly PeerCall[]): PeerReplies {
  const lines = calls.map(
    ({ task, parameters, data }) => `${task}\t${parameters.join(' ')}\t${data.join(' ')}\n`,
  );
  const child = spawnSync(script.endsWith('.py') ? 'python3' : 'Rscript', [script], {
    cwd: fileURLToPath(new URL('../../peers/', import.meta.url)),
    env: { ...process.env, ...ONE_THREAD, PYTHONDONTWRITEBYTECODE: '1' },
    input: lines.join(''),
    stdio: ['pipe', 'pipe', 'ignore'],
    encoding: 'utf8',
    timeout: 1000 * TIME_LIMIT_SECONDS,
  });
  // Without the interpreter, stdout is null in spite of its type.
  if (!child.stdout) return { answers: [] };
  const [version, ...replies] = child.stdout.trim().split(/\r?\n/);
  const silence = `no answer: it crashed, or used up its ${TIME_LIMIT_SECONDS} s`;
  const answers = calls.map((_, i) => {
    const reply = replies.at(i) ?? silence;
    return Number(reply) > 0 ? Number(reply) : reply;
  });
  return { version, answers };
}
