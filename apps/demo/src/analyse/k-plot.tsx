import { formatNumber, roundEstimate, type Result } from 'paretian';
import type { Figure } from 'paretian/charts';
import { useMemo, useState } from 'preact/hooks';
import { Chart } from '../shared/chart.js';
import { framesOf, KSlider, type Frame } from './k-slider.js';
import { findings, plotted } from './session.js';
import { curves, drawable, isOfPlugin, options, showCurve } from './settings.js';
import type { Curves } from './worker.js';

const SIDE_TITLES = { lower: 'Lower tail', upper: 'Upper tail' };

export function KPlot() {
  const shown = plotted.value;
  return (
    <section class="card" id="against-k" aria-labelledby="against-k-heading">
      <div class="row spread">
        <h2 id="against-k-heading">Tail index against k</h2>
        <button
          type="button"
          disabled={!('k' in options.values.value)}
          onClick={() => {
            options.change({ k: undefined });
          }}
        >
          Choose k for me
        </button>
      </div>
      <p class="note">
        Drag along the plot, or use the arrow keys on it (with Shift for long steps). The verdict,
        the tails and the risk follow.
      </p>
      {shown ? <Draggable {...shown} /> : <div class="placeholder" />}
      <CurveChoice />
      {shown?.faults.map((fault) => (
        <p class="error" key={fault}>
          {fault}
        </p>
      ))}
      <p class="note">{shown?.plot.caption}</p>
    </section>
  );
}

/** The handle takes the place of the figure's own mark of k. */
function withoutChosenK({ plot: { figure }, sides }: Pick<Curves, 'plot' | 'sides'>): Figure {
  const panels = figure.panels.map((panel, i) => ({
    ...panel,
    title: SIDE_TITLES[sides[i]],
    layers: panel.layers.filter(({ label }) => label !== 'Chosen k'),
  }));
  return { ...figure, panels };
}

function Draggable({ plot, sides }: Curves) {
  const figure = useMemo(() => withoutChosenK({ plot, sides }), [plot, sides]);
  const [frames, setFrames] = useState<Frame[]>([]);
  const tails = findings.value?.tails ?? {};
  const given = options.values.value.k;
  return (
    <>
      <div class="k-plot">
        <Chart
          figure={figure}
          label={plot.title}
          onDrawn={(svg) => {
            setFrames(framesOf(svg));
          }}
        />
        {sides.slice(0, frames.length).map((side, i) => (
          <KSlider
            key={side}
            frame={frames[i]}
            label={`k, ${side} tail`}
            k={typeof given === 'number' ? given : tails[side]?.k}
            fit={{ k: tails[side]?.k, alpha: tails[side]?.estimates.alpha.value }}
            onChange={(k) => {
              options.change({ k });
            }}
          />
        ))}
      </div>
      <div class="readouts" role="status">
        {sides.map((side) => (
          <p key={side}>
            {SIDE_TITLES[side]}: <Readout fit={tails[side]} />
          </p>
        ))}
      </div>
    </>
  );
}

function Readout({ fit }: { fit: Result | undefined }) {
  const alpha = fit?.estimates.alpha;
  if (!alpha || fit.k === undefined) return <>no estimate at this k</>;
  const { value, lower, upper } = roundEstimate(alpha);
  return (
    <>
      alpha <b>{value}</b>
      {upper !== undefined && ` (${lower ?? ''} to ${upper.replace('Infinity', '∞')})`} at k ={' '}
      {formatNumber(fit.k)}
    </>
  );
}

function CurveChoice() {
  return (
    <fieldset class="curves">
      <legend class="note">Further estimators</legend>
      {drawable.value.map(({ name, summary }) => (
        <label key={name} title={summary}>
          <input
            type="checkbox"
            checked={curves.value.includes(name)}
            onChange={({ currentTarget }) => {
              showCurve(name, currentTarget.checked);
            }}
          />
          {name}
          {isOfPlugin(name) && ' (yours)'}
        </label>
      ))}
    </fieldset>
  );
}
