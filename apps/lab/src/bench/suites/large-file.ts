import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeRowFile } from '../row-file.js';
import { runCommand } from '../run-command.js';

const MOST_GROWTH = 13;
const MOST_MEGABYTES = 1000;

/** Runs the built command on files that it makes and removes, and measures wall time and peak memory. */
export function runLargeFileSuite(options: {
  quick: boolean;
  onProgress: (step: string) => void;
}): string {
  const folder = mkdtempSync(join(tmpdir(), 'paretian-bench-'));
  const path = join(folder, 'rows.csv');
  const reading = [path, '--column', 'loss'];
  try {
    const [small, large] = (options.quick ? [1e5, 1e6] : [1e6, 1e7]).map((rows) => {
      const label = rows.toLocaleString('en-US');
      options.onProgress(`${label} rows`);
      writeRowFile(path, rows);
      const whole = runCommand(['analyze', ...reading]);
      const streamed = runCommand(['estimate', 'hill', ...reading, '--stream']);
      const cells = [whole, streamed].map(
        ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
      );
      const size = `${(statSync(path).size / 1e6).toFixed(0)} MB`;
      return { ...whole, row: `| ${[label, size, ...cells].join(' | ')} |` };
    });
    const judged = (isMet: boolean) =>
      options.quick ? 'too short to judge' : isMet ? 'met' : '**missed**';
    const growth = large.seconds / small.seconds;
    return [
      '## large-file',
      '',
      '| Rows | File | `analyze` | `estimate hill --stream` |',
      '| --- | --- | --- | --- |',
      small.row,
      large.row,
      '',
      `- Ten times the rows take \`analyze\` ${growth.toFixed(1)}x as long. Target: at most ${MOST_GROWTH}x, ${judged(growth <= MOST_GROWTH)}.`,
      `- Its peak memory is ${large.megabytes.toFixed(0)} MB. Target: under ${MOST_MEGABYTES} MB, ${judged(large.megabytes < MOST_MEGABYTES)}.`,
      '- These are wall times and peak resident memory of the whole command, from one run each.',
    ].join('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
