import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Study } from 'paretian';
import { runCommand } from '../run-command.js';

const TARGET = 1.7;

function timeRun(study: Study, workers: number) {
  const folder = mkdtempSync(join(tmpdir(), 'paretian-bench-'));
  try {
    const [file, out] = [join(folder, 'study.json'), join(folder, 'result.json')];
    writeFileSync(file, JSON.stringify(study));
    const flags = ['--workers', String(workers), '--json', '--out', out];
    const { seconds } = runCommand(['study', file, ...flags]);
    return { seconds, json: readFileSync(out, 'utf8') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Unlike the other suites it measures wall time, which is what a second thread saves. */
export function runStudySuite(options: {
  quick: boolean;
  onProgress: (step: string) => void;
}): string {
  const study: Study = {
    laws: [
      { name: 'stable', parameters: { alpha: 1.5 } },
      { name: 'student', parameters: { degreesOfFreedom: 3 } },
    ],
    sizes: [20_000],
    estimators: ['hill', 'moment', 'gpd'],
    replications: options.quick ? 300 : 2000,
  };
  const pairs = [];
  for (let repeat = 0; repeat < (options.quick ? 1 : 3); repeat++) {
    options.onProgress(`one worker, then two (run ${repeat + 1})`);
    const [one, two] = [timeRun(study, 1), timeRun(study, 2)];
    if (one.json !== two.json) throw new Error('One worker and two gave different results.');
    pairs.push({ one: one.seconds, two: two.seconds, ratio: one.seconds / two.seconds });
  }
  const { one, two, ratio } = pairs.sort((a, b) => a.ratio - b.ratio)[pairs.length >> 1];
  const verdict = ratio >= TARGET ? 'met' : '**missed**';
  const judged = options.quick ? 'too short to judge' : verdict;
  return [
    '## study',
    '',
    '| Work | One worker | Two workers | Ratio | Target | Result |',
    '| --- | --- | --- | --- | --- | --- |',
    `| 3 estimators, 2 laws, ${study.replications} samples of 20,000 | ${one.toFixed(1)} s | ` +
      `${two.toFixed(1)} s | ${ratio.toFixed(2)}x | ${TARGET}x | ${judged} |`,
    '',
    '- These are wall times of the whole command `paretian study`. They need two idle cores.',
  ].join('\n');
}
