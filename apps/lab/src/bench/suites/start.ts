import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pareto } from 'paretian';
import { median } from '../median.js';
import { BIN } from '../run-command.js';

const ROWS = 2000;
/** The target of `estimate hill`, as a multiple of the time of an empty program. */
const MOST = 2.5;

/** A probe that is an ES module would add the start of their loader to the empty program. */
const PROBE = `process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  require('node:fs').writeSync(3, String((user + system) / 1000));
});`;

/** These make every start of Node slower, and so would flatter the ratio. */
const PLAIN_NODE = { NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

/** Sets short runs of the built command against a Node that does nothing. */
export function runStartSuite(options: {
  quick: boolean;
  onProgress: (step: string) => void;
}): string {
  const runs = options.quick ? 5 : 21;
  const folder = mkdtempSync(join(tmpdir(), 'paretian-bench-'));
  function write(name: string, text: string): string {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }
  try {
    const probe = write('probe.cjs', PROBE);
    const losses = pareto({ alpha: 2 }).sample(ROWS, { seed: 1 });
    const hill = [BIN, 'estimate', 'hill', write('losses.csv', `loss\n${losses.join('\n')}\n`)];
    const cases = [
      { work: 'An empty `node`', words: [write('empty.cjs', '')] },
      { work: `\`estimate hill\`, ${ROWS.toLocaleString('en-US')} rows`, words: hill, most: MOST },
      {
        work: 'The same, with no code cache',
        words: hill,
        env: { NODE_DISABLE_COMPILE_CACHE: '1' },
      },
      { work: '`--help`', words: [BIN, '--help'] },
    ];
    const timeAll = () =>
      cases.map(({ words, env }) => {
        const { status, output } = spawnSync(process.execPath, ['--require', probe, ...words], {
          env: { ...process.env, ...PLAIN_NODE, XDG_CACHE_HOME: folder, ...env },
          stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
          encoding: 'utf8',
        });
        if (status !== 0) throw new Error(`node ${words.join(' ')} failed: ${output[2] ?? ''}`);
        return Number(output[3]);
      });
    options.onProgress('filling the code cache');
    timeAll();
    options.onProgress('timing');
    // In turns, so that a change in the machine's load meets all.
    const rounds = Array.from({ length: runs }, timeAll);
    const times = cases.map((_, at) => median(rounds.map((round) => round[at])));
    const lines = cases.map(({ work, most }, at) => {
      const ratio = times[at] / times[0];
      const target = most ? `at most ${most}x, ${ratio <= most ? 'met' : '**missed**'}` : '';
      return `| ${work} | ${times[at].toFixed(0)} ms | ${ratio.toFixed(2)}x | ${target} |`;
    });
    return [
      '## start',
      '',
      '| Work | CPU time | Over an empty `node` | Target |',
      '| --- | --- | --- | --- |',
      ...lines,
      '',
      `- These are CPU times of the whole process up to its exit, the median of ${runs} runs.`,
    ].join('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
