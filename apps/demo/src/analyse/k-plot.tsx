import { formatNumber, roundEstimate, type Result } from 'paretian';
import type { Figure } from 'paretian/charts';
import { useMemo, useState } from 'preact/hooks';
import { Chart } from '../shared/chart.js';
import { curves, drawable, isOfPlugin, showCurve } from './curves.js';
import { framesOf, KSlider, type Frame } from './k-slider.js';
import { plotted } from './session.js';
import { change, settings } from './settings.js';
import type { Curves, ShownAnalysis } from './worker.js';

const SIDE_TITLES = { lower: 'Lower tail', upper: 'Upper tail' };

export function KPlot({ analysis }: { analysis: ShownAnalysis }) {
  const shown = plotted.value;
  if (shown && !shown.plot) return null;
  const isAutomatic = !('k' in settings.value || 'threshold' in settings.value);
  const { riskK } = analysis;
  return (
    <section class="card" id="against-k" aria-labelledby="against-k-heading">
      <div class="row spread">
        <h2 id="against-k-heading">Tail index against k</h2>
        <button
          type="button"
          aria-disabled={isAutomatic}
          onClick={() => {
            change({ k: undefined, threshold: undefined });
          }}
        >
          Choose k for me
        </button>
      </div>
      <p class="note">
        Drag along the plot, or use the arrow keys on it (with Shift for long steps). At the
        automatic k, the risk chooses a k of its own. At any other, it uses yours.
      </p>
      {shown?.plot ? (
        <Draggable {...shown} figure={shown.plot.figure} analysis={analysis} />
      ) : (
        <div class="placeholder" />
      )}
      <div class="readouts" role="status">
        {shown?.sides.map((side) => (
          <p key={side}>
            {SIDE_TITLES[side]}: <Readout fit={analysis.tails[side]} />
          </p>
        ))}
        {riskK !== undefined && <p>The risk uses k = {formatNumber(riskK)}</p>}
      </div>
      <CurveChoice />
      {shown?.faults.map((fault) => (
        <p class="error" key={fault}>
          {fault}
        </p>
      ))}
      <p class="note">{shown?.plot?.caption}</p>
    </section>
  );
}

/** The handle takes the place of the figure's own mark of k. */
function withoutChosenK(figure: Figure, sides: Curves['sides']): Figure {
  const panels = figure.panels.map((panel, i) => ({
    ...panel,
    title: SIDE_TITLES[sides[i]],
    layers: panel.layers.filter(({ label }) => label !== 'Chosen k'),
  }));
  return { ...figure, panels };
}

function Draggable(props: Curves & { figure: Figure; analysis: ShownAnalysis }) {
  const { sides, automatic, estimators, analysis } = props;
  const figure = useMemo(() => withoutChosenK(props.figure, sides), [props.figure, sides]);
  const [frames, setFrames] = useState<Frame[]>([]);
  const { k: given, threshold } = settings.value as Partial<typeof settings.value>;
  const isAutomatic = (given ?? threshold) === undefined;
  // The dot waits for the curve of its own estimator.
  const fits = estimators === analysis.estimators ? analysis.tails : {};
  return (
    <div class="k-plot">
      <Chart
        figure={figure}
        label="Tail index against k"
        onDrawn={(svg) => {
          setFrames(framesOf(svg));
        }}
      />
      {sides.slice(0, frames.length).map((side, i) => (
        <KSlider
          key={side}
          frame={frames[i]}
          label={`k, ${side} tail`}
          k={
            typeof given === 'number' ? given : (isAutomatic ? automatic : analysis.tails)[side]?.k
          }
          isAutomatic={isAutomatic}
          fit={{ k: fits[side]?.k, alpha: fits[side]?.estimates.alpha.value }}
          onChange={(k) => {
            // Each place of the handle has one set of figures, by whichever way it was reached.
            change({ k: k === automatic[side]?.k && threshold === undefined ? undefined : k });
          }}
        />
      ))}
    </div>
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
    <details open={curves.value.length > 0 || undefined}>
      <summary>Further estimators</summary>
      <fieldset class="curves" aria-label="Further estimators">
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
    </details>
  );
}
