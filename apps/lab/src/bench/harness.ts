import { type Growth, measureGrowth } from './growth.js';
import { median } from './median.js';
import { type Peer, type PeerCall, askPeer } from './peer.js';

/** What a peer does in place of one of our jobs. */
export interface Rival {
  readonly peer: Peer;
  /** One call for each repeat. */
  readonly calls: readonly PeerCall[];
  /** The units of work in each call, whose time is divided by it. */
  readonly units: number;
  /** How many times faster we aim to be, in the base case. */
  readonly target?: number;
  /** What is timed, where it is a yardstick rather than the same work. */
  readonly yardstick?: string;
}

/** One piece of work in one case. Of the jobs with the same `work`, the first is the base case. */
export interface Job {
  readonly work: string;
  readonly case: string;
  /** What a time is given for, such as 'point' or 'fit', and how many of them one run does. */
  readonly unit: string;
  readonly units: number;
  readonly repeats: number;
  /** Makes the inputs of one repeat, untimed, and returns the run to be timed. */
  readonly prepare: (repeat: number) => () => unknown;
  readonly rivals: readonly Rival[];
  /** The most that it may take, as a multiple of the base case's time, in place of the usual limit. */
  readonly limit?: number;
}

export interface Suite {
  readonly name: string;
  /** Lines for the reader, on what is compared. */
  readonly notes: readonly string[];
  /** Runs the code on other inputs, so that the compiler is not timed. */
  readonly warmUp: () => void;
  readonly jobs: (options: { quick: boolean }) => Job[];
  /** Work, as cost-probe.ts names it, whose cost on `n` values is set against that on a tenth of them. */
  readonly growth?: { readonly n: number; readonly names: readonly string[] };
}

/** The median CPU seconds for one unit, or why there are none. */
export type Timing = number | string;

export interface Measurement {
  readonly job: Job;
  readonly ours: Timing;
  /** Only the rivals that are installed. */
  readonly theirs: ReadonlyMap<Rival, Timing>;
}

export interface SuiteResult {
  readonly suite: Suite;
  readonly measurements: readonly Measurement[];
  /** `undefined` for a peer that is not installed. */
  readonly versions: ReadonlyMap<Peer, string | undefined>;
  readonly growth: readonly Growth[];
}

function perUnit(repeats: readonly Timing[], units: number): Timing {
  const failure = repeats.find((timing) => typeof timing === 'string');
  if (failure !== undefined) return failure;
  return median(repeats.map(Number)) / units;
}

/** CPU time counts every thread, so neither side gains from a second core. */
function cpuSeconds(run: () => unknown): Timing {
  const start = process.cpuUsage();
  try {
    run();
  } catch (error) {
    return String(error);
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

function timeJob({ repeats, prepare, units }: Job): Timing {
  const times = Array.from({ length: repeats }, (_, repeat) => cpuSeconds(prepare(repeat)));
  return perUnit(times, units);
}

/** Times our jobs, then each peer in turn. */
export function runSuite(
  suite: Suite,
  options: { quick: boolean; onProgress: (step: string) => void },
): SuiteResult {
  suite.warmUp();
  const measurements = suite.jobs(options).map((job) => {
    options.onProgress(`${job.work} (${job.case})`);
    return { job, ours: timeJob(job), theirs: new Map<Rival, Timing>() };
  });

  const contests = measurements.flatMap(({ job, theirs }) =>
    job.rivals.map((rival) => ({ rival, theirs })),
  );
  const versions = new Map<Peer, string | undefined>();
  for (const peer of new Set(contests.map(({ rival }) => rival.peer))) {
    options.onProgress(peer.name);
    const own = contests.filter(({ rival }) => rival.peer === peer);
    const calls = own.flatMap(({ rival }) => rival.calls);
    const { version, answers } = askPeer(peer, calls);
    versions.set(peer, version);
    if (version === undefined) continue;
    const unread = [...answers];
    for (const { rival, theirs } of own) {
      theirs.set(rival, perUnit(unread.splice(0, rival.calls.length), rival.units));
    }
  }

  const { n = 0, names = [] } = (options.quick ? undefined : suite.growth) ?? {};
  const growth = names.map((name) => {
    options.onProgress(`growth of ${name}`);
    return measureGrowth(name, n);
  });
  return { suite, measurements, versions, growth };
}
