import './analyse.css';
import './report.css';
import { useEffect } from 'preact/hooks';
import { Progress } from '../shared/progress.js';
import { Controls } from './controls.js';
import { Failure } from './failure.js';
import { Results } from './results.js';
import { cancel, failure, findings, follow, isCancelled, progress } from './session.js';
import { request } from './settings.js';

export function AnalyseView() {
  useEffect(() => request.subscribe(follow), []);
  return (
    <div class="workbench analyse">
      <Controls />
      <Outcome />
      <Activity />
    </div>
  );
}

function Outcome() {
  const found = findings.value;
  if (!request.value) {
    return (
      <section class="card">
        <h2>Open your file</h2>
        <p>
          This link holds settings, but never data. Choose, drop or paste your file, and it is
          analysed with them.
        </p>
      </section>
    );
  }
  if (failure.value !== undefined) return <Failure notice={failure.value} />;
  return (
    <div class="stack">{found ? <Results found={found} /> : <div class="card placeholder" />}</div>
  );
}

/** Floats over the page, since a bar that took room would move the plot under the pointer. */
function Activity() {
  if (isCancelled.value) {
    return (
      <div class="card activity row spread" role="status">
        Cancelled.{findings.value && ' What is shown may be of earlier settings.'}
        <button type="button" onClick={follow}>
          Run again
        </button>
      </div>
    );
  }
  if (!progress.value) return null;
  return (
    <div class="card activity working">
      <Progress {...progress.value} onCancel={cancel} />
    </div>
  );
}
