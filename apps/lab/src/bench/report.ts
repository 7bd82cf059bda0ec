import { arch, cpus, platform } from 'node:os';
import type { Growth } from './growth.js';
import type { Measurement, Rival, SuiteResult, Timing } from './harness.js';

/** Unless it has a limit of its own, no case should take longer than this many times the base case. */
const MAX_SLOWDOWN = 5;
/** Ten times the data should cost at most this many times the time and the memory. */
const MAX_GROWTH = 13;
/** A smaller rise can fit in memory that the process already holds, and then reads as none. */
const LEAST_BYTES = 1e6;

const TIME_UNITS = [
  { name: 'ns', seconds: 1e-9 },
  { name: 'µs', seconds: 1e-6 },
  { name: 'ms', seconds: 1e-3 },
  { name: 's', seconds: 1 },
];

const figure = (value: number) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
const times = (ratio: number | undefined) => (ratio === undefined ? '' : `${figure(ratio)}x`);
const verdict = (met: boolean) => (met ? 'met' : '**missed**');

function duration(timing: Timing): string {
  if (typeof timing === 'string') return 'failed';
  const unit = TIME_UNITS.findLast(({ seconds }) => timing >= seconds) ?? TIME_UNITS[0];
  return `${figure(timing / unit.seconds)} ${unit.name}`;
}

function ratioOf(slow: Timing, fast: Timing): number | undefined {
  return typeof slow === 'number' && typeof fast === 'number' ? slow / fast : undefined;
}

function rivalName({ peer, yardstick }: Rival): string {
  return yardstick === undefined ? peer.name : `${peer.name}, ${yardstick}`;
}

function ourTime({ job, ours }: Measurement): string {
  return typeof ours === 'string' ? duration(ours) : `${duration(ours)} a ${job.unit}`;
}

function table(header: readonly string[], rows: readonly string[][]): string {
  if (rows.length === 0) return '';
  const lines = [header, header.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function targetTable(baseCases: readonly Measurement[]): string {
  const rows = baseCases.flatMap((measurement) => {
    const { job, ours, theirs } = measurement;
    const start = [job.work, job.case, ourTime(measurement)];
    if (theirs.size === 0) return [[...start, '', '', '', '', '']];
    return [...theirs].map(([rival, timing]) => {
      const ratio = ratioOf(timing, ours);
      const { target } = rival;
      const judged = target !== undefined && typeof timing === 'number';
      const result = judged ? verdict(ratio !== undefined && ratio >= target) : '';
      return [...start, rivalName(rival), duration(timing), times(ratio), times(target), result];
    });
  });
  return table(
    ['Work', 'Case', 'Paretian', 'Peer', 'Peer time', 'Ratio', 'Target', 'Result'],
    rows,
  );
}

function slowdownRow(measurement: Measurement, base: Measurement, peerNames: string[]): string[] {
  const { job, ours, theirs } = measurement;
  const peerCells = peerNames.map((name) => {
    const timing = [...theirs].find(([{ peer }]) => peer.name === name)?.[1];
    if (timing === undefined) return '';
    const ratio = ratioOf(timing, ours);
    return ratio === undefined ? duration(timing) : `${duration(timing)} (${times(ratio)})`;
  });
  const slowdown = ratioOf(ours, base.ours);
  const { limit = MAX_SLOWDOWN } = job;
  const judged = [
    times(slowdown),
    times(limit),
    verdict(slowdown !== undefined && slowdown <= limit),
  ];
  return [job.work, job.case, ourTime(measurement), ...peerCells, ...judged];
}

function growthTable(growth: readonly Growth[]): string {
  const rows = growth.map(({ name, n, whole, tenth }) => {
    const ratios = [
      whole.seconds / tenth.seconds,
      whole.bytes / Math.max(tenth.bytes, LEAST_BYTES),
    ];
    const costs = [duration(whole.seconds), `${figure(whole.bytes / 1e6)} MB`];
    const result = verdict(Math.max(...ratios) <= MAX_GROWTH);
    return [name, figure(n), ...costs, ...ratios.map(times), result];
  });
  const ratioNames = ['Time over that of n/10', 'Memory over that of n/10'];
  return table(['Work', 'n', 'Time', 'Memory', ...ratioNames, `Within ${MAX_GROWTH}x`], rows);
}

function failures({ job, ours, theirs }: Measurement): string[] {
  const timings = [...theirs].map(([{ peer }, timing]) => ({ name: peer.name, timing }));
  return [{ name: 'Paretian', timing: ours }, ...timings]
    .filter(({ timing }) => typeof timing === 'string')
    .map(({ name, timing }) => `${name} failed on ${job.work} (${job.case}): ${timing}`);
}

export function formatHeading(): string {
  const cores = cpus();
  return [
    '# Paretian benchmark',
    `Node ${process.versions.node}, ${platform()} ${arch()}, ` +
      `${cores.at(0)?.model ?? 'unknown processor'}, ${cores.length} cores.`,
    'Times are CPU time summed over all threads, set-up included, and the median of the repeats. ' +
      "A ratio is the peer's time over ours.",
  ].join('\n\n');
}

/** One suite as Markdown: the base cases against their targets, then the others against them. */
export function formatSuite({ suite, measurements, versions, growth }: SuiteResult): string {
  const ofWork = (work: string) => measurements.filter(({ job }) => job.work === work);
  const groups = [...new Set(measurements.map(({ job }) => job.work))].map(ofWork);
  const installed = [...versions.keys()].filter((peer) => versions.get(peer) !== undefined);
  const peerNames = installed.map(({ name }) => name);
  const peerLines = [...versions].map(
    ([{ name }, version]) => version ?? `${name} is not installed, and was skipped`,
  );
  const slowdownTable = table(
    ['Work', 'Case', 'Paretian', ...peerNames, 'Slowdown', 'Limit', 'Result'],
    groups.flatMap(([base, ...others]) => others.map((one) => slowdownRow(one, base, peerNames))),
  );
  const notes = [...suite.notes, ...measurements.flatMap(failures)];
  return [
    `## ${suite.name}`,
    `Peers: ${peerLines.join('; ')}.`,
    targetTable(groups.map(([base]) => base)),
    slowdownTable,
    growthTable(growth),
    notes.map((note) => `- ${note}`).join('\n'),
  ]
    .filter((block) => block !== '')
    .join('\n\n');
}
