import { formatNumber, roundEstimate, type StudyMeasure } from 'paretian';
import { typeset } from '../law/typeset.js';
import type { SpreadRow } from './follow-study.js';
import { standingOf } from './standings.js';

const STANDINGS = { best: 'Best', close: 'Near best' };

const COLUMNS = [
  { name: 'median', heading: 'Median' },
  { name: 'bias', heading: 'Bias' },
  { name: 'medianError', heading: 'Median error' },
  { name: 'meanSquaredError', heading: 'Mean squared error' },
  { name: 'coverage', heading: 'Coverage', isShare: true },
  { name: 'rejectionRate', heading: 'Rejected at 5%', isShare: true },
  { name: 'noAnswer', heading: 'No answer', isShare: true },
] as const;

export function StudyTable({ rows, quantity }: { rows: readonly SpreadRow[]; quantity: string }) {
  const columns = COLUMNS.filter(({ name }) => rows.some((row) => row[name]));
  const measures = rows.flatMap((row) => columns.map(({ name }) => row[name]));
  const notes = [...new Set(measures.flatMap((measure) => measure?.note ?? []))];
  const standings = rows.map((row) => standingOf(row, rows));
  const isRanked = standings.some(Boolean);
  const headings = [
    ...(isRanked ? ['Estimator', 'Standing'] : ['Estimator']),
    'Truth',
    ...columns.map(({ heading }) => heading),
  ];
  return (
    <>
      <div class="study-table" role="region" aria-label="Table of results" tabIndex={0}>
        <table aria-label={`Estimates of ${quantity}`}>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={row.estimator}>
                <th scope="row">{row.estimator}</th>
                {isRanked && (
                  <td class="standing">
                    {standings[i] && <span class={standings[i]}>{STANDINGS[standings[i]]}</span>}
                  </td>
                )}
                <td data-heading="Truth">
                  {row.truth === undefined ? 'none' : typeset(formatNumber(row.truth))}
                </td>
                {columns.map((column) => (
                  <Cell
                    key={column.name}
                    heading={column.heading}
                    measure={row[column.name]}
                    isShare={'isShare' in column}
                    notes={notes}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {isRanked && (
        <p class="note">
          The best has the least median error among those with the same truth, where no answer
          counts as an infinite error. One near it is within two standard errors of their
          difference, so more samples could change the order.
        </p>
      )}
      <Footnotes rows={rows} notes={notes} />
    </>
  );
}

interface CellProps {
  /** Shown in the cell where the table is too narrow for a row of headings. */
  heading: string;
  measure?: StudyMeasure;
  isShare: boolean;
  notes: readonly string[];
}

function Cell({ heading, measure, isShare, notes }: CellProps) {
  if (!measure) return <td data-heading={heading}>–</td>;
  const factor = isShare ? 100 : 1;
  const { value, standardError } = roundEstimate({
    value: factor * measure.value,
    standardError: measure.standardError ? factor * measure.standardError : undefined,
  });
  return (
    <td data-heading={heading}>
      {typeset(value)}
      {isShare && '%'}
      {measure.note && <sup>({notes.indexOf(measure.note) + 1})</sup>}{' '}
      {standardError && <span class="note">± {typeset(standardError)}</span>}
    </td>
  );
}

function Footnotes({ rows, notes }: { rows: readonly SpreadRow[]; notes: readonly string[] }) {
  return (
    <div class="note footnotes">
      <p>
        ± is the Monte Carlo standard error. Measures are over the samples with an answer. Coverage
        is the share of intervals that hold the truth.
      </p>
      {rows.some(({ truth }) => !Number.isFinite(truth)) && (
        <p>
          Errors need a finite truth. There is none where the law has no such quantity, as a law
          that is not stable has no stable parameters. A light tail has an infinite tail index.
        </p>
      )}
      {notes.map((note, i) => (
        <p key={note}>
          ({i + 1}) {note}
        </p>
      ))}
      {rows.map(
        ({ estimator, noAnswer: { cause } }) =>
          cause && (
            <p key={estimator}>
              <b>{estimator}</b> most often had no answer for this reason: {cause.message}
            </p>
          ),
      )}
    </div>
  );
}
