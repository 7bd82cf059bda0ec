import type { Study } from 'paretian';
import { download } from '../shared/download.js';
import { Progress } from '../shared/progress.js';
import type { Snapshot } from './follow-study.js';
import { labelOf } from './labels.js';
import { cancel, run, start } from './run.js';
import { SpreadChart } from './spread-chart.js';
import { quantity, request } from './state.js';
import { StudyTable } from './table.js';

const count = (value: number) => value.toLocaleString('en-US');

export function Results() {
  const current = run.value;
  if (!current) return null;
  if (current.status === 'failed') {
    return (
      <p class="error" role="alert">
        {current.fault}
      </p>
    );
  }
  const { status, study, snapshot } = current;
  const { replications, sizes } = study;
  const done = snapshot?.done ?? 0;
  const samples = `${count(replications)} ${replications === 1 ? 'sample' : 'samples'}`;
  const whole = `${samples} of ${count(sizes[0])} values`;
  const outcomes = {
    running: '',
    finished: `Finished: ${whole}.`,
    cancelled: `Cancelled after ${count(done)} of ${whole}.`,
  };
  return (
    <section class="card results">
      <h2>Results</h2>
      <div class="run-state">
        <span class="note" role="status">
          {outcomes[status]}
        </span>
        {status === 'running' && (
          <Progress
            label={`${count(done)} of ${whole}`}
            fraction={snapshot && done / replications}
            onCancel={cancel}
          />
        )}
        {status === 'cancelled' && (
          <button type="button" class="primary" onClick={() => void start(request.value)}>
            Run again
          </button>
        )}
        {status !== 'running' && snapshot && <Downloads study={study} snapshot={snapshot} />}
      </div>
      {snapshot && <Findings snapshot={snapshot} />}
    </section>
  );
}

function Findings({ snapshot }: { snapshot: Snapshot }) {
  const quantities = [...new Set(snapshot.rows.map((row) => row.quantity))];
  // Of a test, the p-value says more than the statistic.
  const shown = [quantity.value, 'pValue'].find((one) => quantities.includes(one)) ?? quantities[0];
  const rows = snapshot.rows.filter((row) => row.quantity === shown);
  const absent = snapshot.estimators.filter(
    (label) => !rows.some((row) => row.estimator === label),
  );
  return (
    <>
      <div class="row quantity">
        <label for="compare-quantity">Quantity</label>
        <select
          id="compare-quantity"
          value={shown}
          onChange={({ currentTarget }) => (quantity.value = currentTarget.value)}
        >
          {quantities.map((name) => (
            <option key={name} value={name}>
              {name.length > 1 ? labelOf(name) : name}
            </option>
          ))}
        </select>
        {absent.length > 0 && (
          <span class="note">Choose another quantity to see {absent.join(', ')}.</span>
        )}
      </div>
      <SpreadChart rows={rows} quantity={shown} />
      <StudyTable rows={rows} quantity={shown} />
    </>
  );
}

function Downloads({ study, snapshot }: { study: Study; snapshot: Snapshot }) {
  const file = `${JSON.stringify({ ...study, replications: snapshot.done }, null, 2)}\n`;
  return (
    <div class="row">
      <button
        type="button"
        onClick={() => {
          download('study.csv', snapshot.csv, 'text/csv');
        }}
      >
        Download CSV
      </button>
      <button
        type="button"
        title="Repeat the study with: paretian study study.json"
        onClick={() => {
          download('study.json', file, 'application/json');
        }}
      >
        Download study file
      </button>
    </div>
  );
}
