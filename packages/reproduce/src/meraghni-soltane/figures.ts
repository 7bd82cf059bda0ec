import { sampleQuantile } from '@paretian/order-stats';
import type { ChartLayer, Panel } from '@paretian/report/charts';
import { stable } from '@paretian/stable-dist';
import { hill } from '@paretian/tail-index';
import type { NamedFigure } from '../types.js';

const HILL_SIZE = 5000;

/** Figure 1.1. */
export function densities(): NamedFigure {
  const x = Array.from({ length: 401 }, (_, i) => (i - 200) / 25);
  const layers = [2, 1.5, 1, 0.5].map((alpha): ChartLayer => ({
    type: 'line',
    label: alpha === 2 ? 'alpha 2 (normal)' : `alpha ${alpha}`,
    dashed: alpha < 2,
    x,
    y: Array.from(stable({ alpha }).pdf(x)),
  }));
  return {
    name: 'densities',
    title: 'Figure 1.1: symmetric stable densities',
    caption:
      'Scale 1 and location 0. The values of alpha are our choice, and the log axis is added.',
    panels: [
      { x: { label: 'x' }, y: { label: 'density' }, layers },
      { x: { label: 'x' }, y: { label: 'density', scale: 'log', domain: [1e-4, 1] }, layers },
    ],
  };
}

/** Figure 4.2, with the spread over `samples` samples behind each curve. */
export function hillPlots(samples: number): NamedFigure {
  return {
    name: 'hill-plots',
    title: "Figure 4.2: Hill's estimate of alpha against k",
    caption:
      `Absolute values of ${HILL_SIZE} symmetric stable draws; the band is from ${samples} samples. ` +
      'At alpha 1.8 the estimate is mostly above 2, which no stable law has.',
    panels: [hillPanel(1.1, samples, [0.6, 1.6]), hillPanel(1.8, samples, [1, 3.4])],
  };
}

function hillPanel(alpha: number, samples: number, domain: [number, number]): Panel {
  const k = Array.from({ length: 200 }, (_, i) => 10 * (i + 1));
  const law = stable({ alpha });
  const paths = Array.from(
    { length: samples },
    (_, i) =>
      hill.path(law.sample(HILL_SIZE, { seed: 1 + i }), { tail: 'absolute', k }).estimates.alpha,
  );
  const [lower, upper] = [0.05, 0.95].map((probability) =>
    k.map((_, i) => {
      const estimates = paths.map((path) => path[i]);
      return sampleQuantile.estimate(estimates, { probability }).estimates.quantile.value;
    }),
  );
  return {
    title: `alpha ${alpha}`,
    x: { label: 'k' },
    y: { label: "Hill's alpha", domain },
    layers: [
      { type: 'band', label: 'middle 90% of samples', color: 0, x: k, lower, upper },
      { type: 'line', label: 'one sample', color: 0, x: k, y: Array.from(paths[0]) },
      { type: 'rule', label: 'true alpha', axis: 'y', at: alpha },
    ],
  };
}
