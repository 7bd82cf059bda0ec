import { ParetianError } from '@paretian/core';
import { chiAt } from './chi.js';
import { etaAt } from './eta.js';
import type { Precision, RankedPair } from './pair.js';
import type { TailDependenceDetails, TailDependenceLevel, TailDependencePair } from './types.js';
import { gaussianEta, verdictOf } from './verdict.js';

const CURVE_POINTS = 40;
const LEAST_BEYOND = 10;

interface Settings {
  readonly level: number;
  readonly k: number;
  readonly precision: Precision;
  /** That of 95%, so that the verdict does not move with the confidence of the intervals. */
  readonly verdictCritical: number;
}

export function measurePair(
  names: readonly [string, string],
  pair: RankedPair,
  { level, k: asked, precision, verdictCritical }: Settings,
): { figures: TailDependencePair; isTied: boolean } {
  const n = pair.joint.length;
  const [atLevel, fit] = [chiAt(pair, level, precision), etaAt(pair, asked, precision)];
  if (!atLevel || !fit) {
    throw new ParetianError(
      'undefined-estimate',
      `The ${asked} joint extremes of "${names[0]}" and "${names[1]}" are too heavily tied to tell eta.`,
      { advice: [{ option: 'k', text: 'Try a larger k.' }] },
    );
  }
  const { estimate: eta, k, cut } = fit;
  const isTied = atLevel.isTied || fit.isTied;
  // The threshold is the rank after the k extremes.
  const gaussian = gaussianEta(cut / (n + 1), (k + 1) / (n + 1));
  const limits = fit.limitsAt(verdictCritical);
  const verdict = verdictOf({ eta: eta.value, ...limits, gaussian, k, n, isTied });
  const threshold = (n + 1) / cut;
  return {
    figures: { names, ...atLevel.figures, eta, k, threshold, gaussianEta: gaussian, verdict },
    isTied,
  };
}

/** The levels crowd towards 1, where the limit shows. */
export function curveOf(pair: RankedPair, precision: Precision): TailDependenceLevel[] {
  const last = Math.min(0.25, LEAST_BEYOND / pair.joint.length);
  return Array.from({ length: CURVE_POINTS }, (_, i) => {
    const share = 0.5 * (2 * last) ** (i / (CURVE_POINTS - 1));
    return chiAt(pair, 1 - share, precision)?.figures ?? [];
  }).flat();
}

export function matrixOf(
  names: readonly string[],
  pairs: readonly TailDependencePair[],
): TailDependenceDetails['matrix'] {
  const places = new Map(names.map((name, i) => [name, i]));
  function filled(quantity: 'chi' | 'chiBar' | 'eta'): number[][] {
    const rows = names.map(() => names.map(() => 1));
    for (const pair of pairs) {
      const [i, j] = pair.names.map((name) => places.get(name) ?? 0);
      rows[i][j] = rows[j][i] = pair[quantity].value;
    }
    return rows;
  }
  return { chi: filled('chi'), chiBar: filled('chiBar'), eta: filled('eta') };
}
