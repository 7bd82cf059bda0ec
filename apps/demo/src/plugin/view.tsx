import './plugin.css';
import type { ComponentChildren } from 'preact';
import { Chart } from '../shared/chart.js';
import { Checks } from './checks.js';
import { LAW_TITLES } from './plan.js';
import { SourceCard } from './source-card.js';
import { findings, status } from './state.js';
import { TrialSettings } from './trial-settings.js';
import { TrialTable } from './trial-table.js';
import { Verdict } from './verdict.js';

export function PluginView() {
  const found = findings.value;
  const tried = found?.trial;
  return (
    <div class="plugin-view">
      <SourceCard />
      {found ? (
        <div class="stack">
          <Verdict found={found} />
          <Checks checks={found.checks} />
          {tried && (
            <Results>
              <h2 id="plugin-trial-title">Beside the built-in ones</h2>
              <TrialSettings plugin={found.plugin} />
              <h3>
                {LAW_TITLES[tried.plan.law]}; n&nbsp;=&nbsp;{tried.plan.size.toLocaleString('en')}
              </h3>
              {tried.figure && <Chart figure={tried.figure} label={tried.figure.title} />}
              <TrialTable trial={tried} />
            </Results>
          )}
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

function Introduction() {
  return (
    <section class="card plugin-introduction" aria-labelledby="plugin-introduction-title">
      <h2 id="plugin-introduction-title">Try a formula of your own</h2>
      <p>
        Edit the plugin and press <strong>Run</strong>. It is checked, plotted against k and
        compared with built-in estimators on simulated samples. If it passes, it joins the other
        views. The list above the editor also has a law and a loss model to start from.
      </p>
      <h3>What an estimator is given</h3>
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
