import { chiSquareQuantile, findRoot } from '@paretian/numerics';
import { climb, SEARCH, type Summit } from './climb.js';
import { ALPHA, BETA, pin, type Model, type Point } from './model.js';
import { thoroughFit } from './search.js';

const knownBounds = /* @__PURE__ */ new WeakMap<Summit, Map<string, number>>();

/**
 * Walks one coordinate from the maximum towards `limit`, maximising over the others, and returns
 * where twice the drop in log-likelihood reaches the chi-square quantile; `limit` if it never does.
 */
export function profileBound(
  model: Model,
  summit: Summit,
  coordinate: number,
  limit: number,
  confidence: number,
): number {
  const known = knownBounds.get(summit) ?? new Map<string, number>();
  const key = [coordinate, limit, confidence].join();
  const bound = known.get(key) ?? walkToBound(model, summit, coordinate, limit, confidence);
  knownBounds.set(summit, known.set(key, bound));
  return bound;
}

function walkToBound(
  model: Model,
  summit: Summit,
  coordinate: number,
  limit: number,
  confidence: number,
): number {
  const critical = Math.sqrt(chiSquareQuantile(confidence, 1));
  const estimate = summit.point[coordinate];
  const direction = Math.sign(limit - estimate);
  const known = new Map<number, { point: Point; excess: number }>();
  known.set(0, { point: summit.point, excess: -critical });
  const valueAt = (root: number) => estimate + direction * root * root;

  // From a boundary the drop starts out linear, so its root is nearly linear in that of the distance.
  const excessAt = (root: number): number => {
    const [nearest, { point: start, excess: nearestExcess }] = [...known].reduce((a, b) =>
      Math.abs(a[0] - root) <= Math.abs(b[0] - root) ? a : b,
    );
    if (nearest === root) return nearestExcess;
    const found = climbFrom(pin(model, coordinate, valueAt(root)), start);
    if (!found) return Infinity;
    const excess = Math.sqrt(2 * Math.max(summit.value - found.value, 0)) - critical;
    known.set(root, { point: found.point, excess });
    return excess;
  };

  const farthest = Math.sqrt(Math.abs(limit - estimate)) * (1 - 1e-9);
  let inside = 0;
  let outside = Math.min(critical / Math.sqrt(model.sorted.length), farthest);
  for (let excess; (excess = excessAt(outside)) < 0;) {
    if (outside === farthest) return limit;
    inside = outside;
    outside = Math.min(outside * Math.min((1.1 * critical) / (excess + critical), 3), farthest);
  }
  return valueAt(findRoot(excessAt, inside, outside, { tolerance: 1e-3 * outside }));
}

function climbFrom(model: Model, start: Point): Summit | undefined {
  // The normal law says nothing of beta, and just below it either sign may be the better one.
  const isNormal = start[ALPHA] === 2 && model.pinned[BETA] === undefined;
  const starts = isNormal ? [start.with(BETA, -0.9), start.with(BETA, 0.9)] : [start];
  const summits = starts.flatMap((point) => climb(model, point, SEARCH) ?? []);
  return summits.sort((a, b) => b.value - a.value).at(0) ?? thoroughFit(model);
}
