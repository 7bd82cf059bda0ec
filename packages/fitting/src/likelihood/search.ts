import { ParetianError } from '@paretian/core';
import { boundariesOf, type FitBoundary } from './boundaries.js';
import { climb, type Maximum, type Point } from './climb.js';
import { maximize, type Problem } from './problem.js';

/** A shape with a larger standard error than this may have a higher likelihood in its limit. */
const LOOSE = 0.25;
const PROBES = [1.5, 3, 4.5];
/** A probe that has fallen this far is given up. */
const HOPELESS = 10;
/** How far from the start the way back from a limit is probed. */
const BACK = 6;

export interface Found {
  readonly maximum: Maximum;
  readonly boundaries: readonly FitBoundary[];
}

/** The maximum next to the start, or a limiting law beyond a dip if that is more likely. */
export function findMaximum(problem: Problem, start: Point): Found {
  const maximum = maximize(problem, start);
  let best: Found = { maximum, boundaries: boundariesOf(problem, maximum) };
  if (best.boundaries.length > 0) return overshot(problem, best) ?? best;
  for (const i of problem.all) {
    if (problem.box[i].hasUnit || maximum.covariance[i][i] < LOOSE ** 2) continue;
    for (const direction of [-1, 1]) {
      const rival = limitBeyond(problem, maximum, i, direction);
      if (rival && rival.maximum.value > best.maximum.value + 1e-6) best = rival;
    }
  }
  return best;
}

/** A long step can pass a maximum and land on the plateau of a limit, so the way back is tried. */
function overshot(problem: Problem, { maximum, boundaries }: Found): Found | undefined {
  const runaway = boundaries.find(({ attained }) => !attained);
  const index = problem.box.findIndex(({ name }) => name === runaway?.parameter);
  if (index < 0) return undefined;
  const { point, value } = maximum;
  const others = problem.all.filter((i) => i !== index);
  const share = Math.min(BACK / Math.abs(point[index]), 0.5);
  const start = point.map((x, i) => (problem.box[i].isFar(x) ? share * x : x));
  const probe = climb(problem, start, others, problem.guess, 1e-7);
  if (!(probe.value > value + 1e-6)) return undefined;
  return bounded(problem, maximize(problem, probe.point));
}

/** Follows the profile of one coordinate outwards, and climbs from where it rises again. */
function limitBeyond(problem: Problem, from: Maximum, index: number, direction: number) {
  const others = problem.all.filter((i) => i !== index);
  let last = from;
  for (const distance of PROBES) {
    const start = last.point.with(index, from.point[index] + direction * distance);
    const probe = climb(problem, start, others, last.covariance, 1e-3);
    if (!(probe.value > from.value - HOPELESS)) return undefined;
    if (probe.value > last.value) return bounded(problem, maximize(problem, probe.point));
    last = probe;
  }
  return undefined;
}

/** A spike on a few values, where the likelihood has no bound, is no rival. */
function bounded(problem: Problem, maximum: Maximum): Found | undefined {
  try {
    return { maximum, boundaries: boundariesOf(problem, maximum) };
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
}
