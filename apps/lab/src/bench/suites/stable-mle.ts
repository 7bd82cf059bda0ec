import { stableMle } from 'paretian';
import type { Job, Rival, Suite } from '../harness.js';
import {
  type Shape,
  WARM_UP_SHAPES,
  describeShape,
  freshLaw,
  libstable,
  peerCalls,
  scipy,
  timedShapes,
} from './stable-cases.js';

const SMALL = 1000;
const LARGE = 1_000_000;
const REPEATS = 3;
const YARDSTICK_SUBSAMPLE = 300;

const drawData = (shape: Shape, n: number, seed: number) => freshLaw(shape).sample(n, { seed });

function scipyPdfPoints(shape: Shape, count: number): Rival {
  const points = drawData(shape, SMALL, 0);
  return {
    peer: scipy,
    yardstick: `${count.toLocaleString('en-US')} pdf points`,
    calls: peerCalls('pdf', shape, points, YARDSTICK_SUBSAMPLE),
    units: YARDSTICK_SUBSAMPLE / count,
    target: 1,
  };
}

function libstableFit(shape: Shape): Rival {
  const calls = Array.from({ length: REPEATS }, (_, repeat) => ({
    task: 'fit',
    parameters: [],
    data: drawData(shape, SMALL, repeat),
  }));
  return { peer: libstable, calls, units: 1, target: 20 };
}

function fitJob(shape: Shape, n: number, rivals: Rival[]): Job {
  return {
    work: `maximum likelihood, n = ${n.toLocaleString('en-US')}`,
    case: describeShape(shape),
    unit: 'fit',
    units: 1,
    repeats: REPEATS,
    prepare: (repeat) => {
      const data = drawData(shape, n, repeat);
      return () => stableMle.estimate(data);
    },
    rivals,
  };
}

export const stableMleSuite: Suite = {
  name: 'stable-mle',
  notes: [
    'Each repeat fits all four parameters to a new sample; our time includes the intervals.',
    "SciPy's own fit takes minutes, so the yardstick is its time for 150 pdf points " +
      'at n = 1,000, and for 3,000 at n = 1,000,000.',
  ],
  warmUp: () => {
    for (const shape of WARM_UP_SHAPES) {
      for (const n of [SMALL, LARGE / 10]) stableMle.estimate(drawData(shape, n, 0));
    }
  },
  jobs: ({ quick }) =>
    timedShapes(quick).flatMap((shape) => [
      fitJob(shape, SMALL, [scipyPdfPoints(shape, 150), libstableFit(shape)]),
      fitJob(shape, LARGE, [scipyPdfPoints(shape, 3000)]),
    ]),
  growth: { n: 10_000_000, names: ['stable-mle'] },
};
