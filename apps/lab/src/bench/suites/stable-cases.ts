import { stable } from 'paretian';
import type { Peer, PeerCall } from '../peer.js';

export const scipy: Peer = { name: 'SciPy', script: 'stable-scipy.py' };
export const libstable: Peer = { name: 'libstable4u', script: 'stable-libstable4u.R' };
export const stabledist: Peer = { name: 'stabledist', script: 'stable-stabledist.R' };

export interface Shape {
  readonly alpha: number;
  readonly beta: number;
}

const BASE_SHAPE = { alpha: 1.5, beta: 0.3 };
const OTHER_SHAPES = [
  { alpha: 0.6, beta: 0.3 },
  { alpha: 1.001, beta: 0.3 },
  { alpha: 1.95, beta: 0.3 },
  { alpha: 1.5, beta: 1 },
];

/** Far from every timed shape, so that they warm up the compiler and nothing else. */
export const WARM_UP_SHAPES = [
  { alpha: 1.25, beta: -0.5 },
  { alpha: 0.8, beta: -0.2 },
  { alpha: 1.75, beta: -1 },
];

export const timedShapes = (quick: boolean) => [BASE_SHAPE, ...(quick ? [] : OTHER_SHAPES)];

export const describeShape = ({ alpha, beta }: Shape) => `α ${alpha}, β ${beta}`;

export const ALPHA_STEP = 1e-9;
let lawsMade = 0;

/** A law whose alpha no other has had in this run, so that no cache can know it. */
export function freshLaw({ alpha, beta }: Shape) {
  return stable({ alpha: alpha + ++lawsMade * ALPHA_STEP, beta, parameterization: 'S0' });
}

/** Three repeats for a peer, each with its own alpha and the next `size` of the points. */
export function peerCalls(
  task: string,
  { alpha, beta }: Shape,
  points: Float64Array,
  size: number,
  ...extraParameters: number[]
): PeerCall[] {
  return [0, 1, 2].map((repeat) => ({
    task,
    parameters: [alpha + (repeat + 1) * 1e-6, beta, ...extraParameters],
    data: points.subarray(repeat * size, (repeat + 1) * size),
  }));
}
