import { linearAxis, logAxis, roundUp } from './axes.js';
import { Curves } from './curves.js';
import { DISTANCES, type Portrait } from './portrait.js';

/** A spike may be millions of times the normal law's peak, and would flatten all else. */
const TALLEST_IN_NORMAL_PEAKS = 3.5;
const LEAST_PROBABILITY = 1e-8;

export function DensityChart({ portrait: { density } }: { portrait: Portrait }) {
  const normalPeak = Math.max(...density.normal);
  const peak = Math.max(normalPeak, ...density.stable);
  const tallest = Math.min(peak, TALLEST_IN_NORMAL_PEAKS * normalPeak);
  const step = roundUp(tallest / 5);
  const top = step * Math.ceil(tallest / step);
  return (
    <section class="card">
      <h2>Density</h2>
      <Curves
        description="The density of the stable law and of the normal law"
        x={density.x}
        curves={[
          { name: 'stable', label: 'Stable', y: density.stable },
          { name: 'normal', label: 'Normal', y: density.normal },
        ]}
        xAxis={{ label: 'x', ...linearAxis(...density.window) }}
        yAxis={{
          label: peak > top ? 'Density (the peak is cut off)' : 'Density',
          ...linearAxis(0, top),
        }}
      />
      <p class="note">
        The normal law is the stable law of alpha 2 with the same scale and center, which is the
        location in S0.
      </p>
    </section>
  );
}

export function TailsChart({ portrait: { tails } }: { portrait: Portrait }) {
  return (
    <section class="card">
      <h2>Tails, log-log</h2>
      <Curves
        description="Both tails of the stable law and a tail of the normal law, on log-log axes"
        x={tails.distance}
        curves={[
          { name: 'lower', label: 'Lower tail', y: tails.lower },
          { name: 'upper', label: 'Upper tail', y: tails.upper },
          { name: 'normal', label: 'Normal', y: tails.normal },
        ]}
        xAxis={{ label: 'Distance from the center, in scales', ...logAxis(...DISTANCES) }}
        yAxis={{ label: 'Probability of falling further out', ...logAxis(LEAST_PROBABILITY, 1) }}
      />
      <p class="note">
        A heavy tail ends in a straight line of slope −alpha. Near alpha 2 it first falls faster,
        which misleads estimators of the tail.
      </p>
    </section>
  );
}
