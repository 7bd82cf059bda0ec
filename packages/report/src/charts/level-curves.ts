import type { ContourLayer } from './figure.js';

type Point = readonly [x: number, y: number];
type Corner = readonly [i: number, j: number];

/**
 * The curves on which a grid takes a value, by marching squares. Unlike Plot's own contours, they
 * allow an uneven grid, and end at a border or a gap in place of running along it.
 */
export function levelCurves({ x, y, z }: ContourLayer, level: number): Point[][] {
  const heightAt = ([i, j]: Corner) => (z[j][i] ?? NaN) - level;
  const crossings = new Map<string, Point>();
  const next = new Map<string, string>();

  function crossing(from: Corner, to: Corner): string {
    const key = `${from[0] + to[0]} ${from[1] + to[1]}`;
    const share = heightAt(from) / (heightAt(from) - heightAt(to));
    const between = (a: number, b: number) => a + share * (b - a);
    crossings.set(key, [between(x[from[0]], x[to[0]]), between(y[from[1]], y[to[1]])]);
    return key;
  }

  for (let j = 0; j + 1 < y.length; j++) {
    for (let i = 0; i + 1 < x.length; i++) {
      // prettier-ignore
      const corners: Corner[] = [[i, j], [i + 1, j], [i + 1, j + 1], [i, j + 1]];
      const heights = corners.map(heightAt);
      if (!heights.every(Number.isFinite)) continue;
      const edges = [0, 1, 2, 3]
        .filter((c) => heights[c] > 0 !== heights[(c + 1) % 4] > 0)
        .map((c) => ({ key: crossing(corners[c], corners[(c + 1) % 4]), falls: heights[c] > 0 }));
      // At a saddle, the height of the middle decides which corners are joined.
      const turn = heights.reduce((sum, height) => sum + height) > 0 ? 1 : edges.length - 1;
      edges.forEach(({ key, falls }, e) => {
        if (falls) next.set(key, edges[(e + turn) % edges.length].key);
      });
    }
  }
  return chains(next).map((keys) => keys.map((key) => crossings.get(key) ?? [NaN, NaN]));
}

/** Follows the links: the open curves from their starts, then the loops. */
function chains(next: Map<string, string>): string[][] {
  const ends = new Set(next.values());
  const starts = [...[...next.keys()].filter((key) => !ends.has(key)), ...next.keys()];
  return starts.flatMap((start) => {
    const chain = [];
    for (let key: string | undefined = start; key !== undefined;) {
      chain.push(key);
      const following = next.get(key);
      next.delete(key);
      key = following;
    }
    return chain.length > 1 ? [chain] : [];
  });
}
