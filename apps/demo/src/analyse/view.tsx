import './analyse.css';
import './report.css';
import { useEffect } from 'preact/hooks';
import { Progress } from '../shared/progress.js';
import { Controls } from './controls.js';
import { Failure } from './failure.js';
import { ResetNotice } from './hints.js';
import { Results } from './results.js';
import { cancel, failure, findings, follow, isCancelled, progress } from './session.js';
import { useDropAndPaste } from './use-drop-and-paste.js';
import { wanted } from './wanted.js';

export function AnalyseView() {
  useEffect(() => wanted.subscribe(follow), []);
  const isOver = useDropAndPaste();
  return (
    <div class="workbench analyse">
      <Controls isOver={isOver} />
      <Outcome />
      <Activity />
    </div>
  );
}

function Outcome() {
  const found = findings.value;
  if (!wanted.value) {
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
  const notice = failure.value;
  return (
    <div class="stack outcome">
      <ResetNotice />
      {notice && <Failure notice={notice} />}
      {found ? <Results found={found} /> : !notice && <div class="card placeholder" />}
    </div>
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
