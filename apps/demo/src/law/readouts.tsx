import { formatNumber, type StableLaw } from 'paretian';
import type { Portrait } from './portrait.js';
import { typeset } from './typeset.js';

const significant = (value: number, digits?: number) => typeset(formatNumber(value, digits));

export function Summaries({ portrait: { law, center } }: { portrait: Portrait }) {
  const { lower, upper } = law.support();
  const summaries = {
    Mean: hasMean(law) ? significant(law.mean()) : 'undefined',
    Variance: significant(law.variance()),
    'Location in S0': significant(center),
    'Location in S1': significant(law.withParameterization('S1').location),
    Support: `${significant(lower)} to ${significant(upper)}`,
  };
  return (
    <dl class="card summaries">
      {Object.entries(summaries).map(([name, value]) => (
        <div key={name}>
          <dt class="note">{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** With two heavy tails and alpha up to 1, the mean is not even infinite. */
const hasMean = ({ alpha, beta }: StableLaw) => alpha > 1 || Math.abs(beta) === 1;

export function Quantiles({ portrait }: { portrait: Portrait }) {
  const rows = portrait.quantiles.map(({ probability, stable, normal }) => [
    `${100 * probability}%`,
    significant(stable),
    significant(normal),
  ]);
  return <Readout title="Quantiles" headings={['Probability', 'Stable', 'Normal']} rows={rows} />;
}

export function Exceedances({ portrait }: { portrait: Portrait }) {
  const rows = portrait.exceedances.map(({ deviations, lower, upper, normal }) => [
    `${deviations} σ`,
    ...[lower, upper, normal].map((probability) => significant(probability, 3)),
  ]);
  return (
    <Readout
      title="Tail probabilities"
      headings={['Beyond', 'Lower', 'Upper', 'Normal']}
      rows={rows}
      note="Counted from the center. σ is the normal law's standard deviation, √2 × scale. 0 is also shown for less than about 1e−323."
    />
  );
}

function Readout(props: { title: string; headings: string[]; rows: string[][]; note?: string }) {
  const { title, headings, rows, note } = props;
  return (
    <section class="card">
      <h2>{title}</h2>
      <table aria-label={title}>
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
          {rows.map(([heading, ...cells]) => (
            <tr key={heading}>
              <th scope="row">{heading}</th>
              {cells.map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {note && <p class="note">{note}</p>}
    </section>
  );
}
