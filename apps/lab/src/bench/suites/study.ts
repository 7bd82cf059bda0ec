import { serialize, type Study } from 'paretian';
import { runStudyOnWorkers } from 'paretian/node';

const TARGET = 1.7;

async function timeRun(study: Study, workers: number) {
  const start = performance.now();
  const result = await runStudyOnWorkers(study, { workers });
  return { seconds: (performance.now() - start) / 1000, json: serialize(result) };
}

/** Unlike the other suites it measures wall time, which is what a second thread saves. */
export async function runStudySuite(options: {
  quick: boolean;
  onProgress: (step: string) => void;
}): Promise<string> {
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
    const [one, two] = [await timeRun(study, 1), await timeRun(study, 2)];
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
    '- These are wall times, with the start of the threads. They need two idle cores.',
  ].join('\n');
}
