import { formatNumber, roundEstimate, type StudyMeasure } from 'paretian';
import { REPLICATIONS } from './plan.js';
import type { Trial } from './trial.js';

const SHARE = new Intl.NumberFormat('en', { style: 'percent', maximumFractionDigits: 1 });

const shown = (value?: number) => (value === undefined ? '–' : formatNumber(value));

export function TrialTable({ trial: { plan, measured, rows } }: { trial: Trial }) {
  const truth = rows[0].study?.truth;
  const hasTruth = truth !== undefined && Number.isFinite(truth);
  const isRule = measured !== plan.quantity;
  const isModel = plan.kind === 'loss-model';
  return (
    <>
      <h3>
        Over {REPLICATIONS} samples{plan.k !== undefined && `, at k = ${plan.k}`}
      </h3>
      <div class="plugin-table" role="group" aria-label="Comparison" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{isRule ? 'Rule' : isModel ? 'Model' : 'Estimator'}</th>
              <th scope="col">{isRule ? 'k, one sample' : 'One sample'}</th>
              <th scope="col">Median {measured}</th>
              {hasTruth && <th scope="col">Median error</th>}
              <th scope="col">No answer</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, value, study }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{shown(value)}</td>
                <Measure measure={study?.median} />
                {hasTruth && <Measure measure={study?.medianErrorOfAll} />}
                <td>{study ? SHARE.format(study.noAnswer.value) : '–'}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="note">
        {isRule && 'Each rule gives its k to Hill’s estimator. '}
        {isModel && 'The risk is the value at risk at 99%. '}
        {hasTruth
          ? `The true ${measured} is ${shown(truth)}; no answer counts as an infinite error. `
          : `The true ${measured} is not known. `}
        After ± is the Monte Carlo standard error.
      </p>
      {rows.map(
        ({ name, study }) =>
          study?.noAnswer.cause && (
            <p class="note" key={name}>
              Why {name} had no answer: {study.noAnswer.cause.message}
            </p>
          ),
      )}
    </>
  );
}

function Measure({ measure }: { measure?: StudyMeasure }) {
  if (!measure) return <td>–</td>;
  const { value, standardError } = roundEstimate(measure);
  return (
    <td>
      {value} {standardError && <span class="note">± {standardError}</span>}
    </td>
  );
}
