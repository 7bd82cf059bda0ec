import './plugin.css';
import type { ComponentChildren } from 'preact';
import { Chart } from '../shared/chart.js';
import { view } from '../shared/view.js';
import { starter } from './drafts.js';
import { LAW_TITLES } from './plan.js';
import { SourceCard } from './source-card.js';
import { removePlugin, status, trial } from './state.js';
import { activePlugin, type ActivePlugin } from './store.js';
import { TrialSettings } from './trial-settings.js';
import { TrialTable } from './trial-table.js';

export function PluginView() {
  const plugin = activePlugin.value;
  const tried = trial.value;
  return (
    <div class="plugin-view">
      <SourceCard />
      {plugin && tried ? (
        <div class="stack">
          <InUse plugin={plugin} />
          <Results>
            <h2 id="plugin-trial-title">Beside the built-in ones</h2>
            <TrialSettings plugin={plugin} />
            <h3>
              {LAW_TITLES[tried.plan.law]}; n&nbsp;=&nbsp;{tried.plan.size.toLocaleString('en')}
            </h3>
            {tried.figure && <Chart figure={tried.figure} label={tried.figure.title} />}
            <TrialTable trial={tried} />
          </Results>
        </div>
      ) : (
        <Introduction />
      )}
    </div>
  );
}

/** Apart from the view, so that progress does not redraw what is inside it. */
function Results({ children }: { children: ComponentChildren }) {
  const isBusy = status.value.state === 'running';
  return (
    <section class="card plugin-trial" aria-labelledby="plugin-trial-title" aria-busy={isBusy}>
      {children}
    </section>
  );
}

function InUse({ plugin }: { plugin: ActivePlugin }) {
  const isEdited = starter.value.draft.value !== plugin.source;
  return (
    <div class="card plugin-in-use">
      <p role="status">
        <strong>{plugin.estimators.map(({ name }) => name).join(', ')}</strong> can now be used in
        the other views.{isEdited && ' The editor holds other code: run it to use that instead.'}
      </p>
      <div class="row">
        <button onClick={() => (view.value = 'analyse')}>Try it on data</button>
        <button onClick={() => (view.value = 'compare')}>Run a larger study</button>
        <button onClick={removePlugin}>Remove</button>
      </div>
    </div>
  );
}

function Introduction() {
  return (
    <section class="card plugin-introduction" aria-labelledby="plugin-introduction-title">
      <h2 id="plugin-introduction-title">Try a formula of your own</h2>
      <p>
        Edit the plugin and press <strong>Run</strong>. It is plotted against k and compared with
        built-in estimators on simulated samples. Then it joins the other views.
      </p>
      <h3>What your formula is given</h3>
      <dl>
        <dt>tail.largest(k)</dt>
        <dd>The k largest values, in descending order.</dd>
        <dt>tail.threshold(k)</dt>
        <dd>The next value below them.</dd>
        <dt>tail.logExcesses(k)</dt>
        <dd>Their logarithms, less that of the threshold.</dd>
        <dt>tail.logSpacings(k)</dt>
        <dd>The gaps between neighbouring logarithms.</dd>
        <dt>sample.sorted()</dt>
        <dd>
          All values, in ascending order, with <code>needs: 'sample'</code>.
        </dd>
      </dl>
      <h3>What it returns</h3>
      <p>
        <code>estimates</code>, each a number or <code>{'{ value, standardError, interval }'}</code>
        . The data and options are checked for you, and anything in <code>paretian</code> can be
        imported.
      </p>
    </section>
  );
}
