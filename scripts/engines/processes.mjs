// Each program gets a process group of its own, so that what it starts ends with it.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

const TIME_LIMIT = 10 * 60_000;
const groups = new Set();
let isStopping = false;

/** Resolves to what the program printed, and rejects with its errors if it fails. */
export function run(file, args, { input = '', ...options } = {}) {
  return new Promise((resolve, reject) => {
    if (isStopping) throw new Error('Interrupted.');
    const child = spawn(file, args, { detached: true, timeout: TIME_LIMIT, ...options });
    const output = { stdout: '', stderr: '' };
    if (child.pid) groups.add(child.pid);
    for (const name of Object.keys(output)) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    }
    child.stdin.on('error', () => undefined).end(input);
    child.on('error', reject).on('exit', () => void stop(child.pid));
    child.on('close', (code, signal) => {
      if (code === 0) resolve(output.stdout);
      else
        reject(new Error(`${file} ended with ${signal ?? code}:\n${output.stderr.slice(-4000)}`));
    });
  });
}

export async function stopAll() {
  isStopping = true;
  await Promise.all([...groups].map(stop));
}

/** An interrupt is PostgreSQL's fast shutdown, and lets Spark stop its executors. */
async function stop(group) {
  let isAlive = send(group, 'SIGINT');
  for (let tries = 0; isAlive && tries < 50; tries++) {
    await sleep(100);
    isAlive = send(group, 0);
  }
  if (isAlive) send(group, 'SIGKILL');
  groups.delete(group);
}

function send(group, signal) {
  try {
    return process.kill(-group, signal);
  } catch {
    return false;
  }
}
