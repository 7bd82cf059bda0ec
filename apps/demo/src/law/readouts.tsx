import { messageOf } from '@paretian/core';
import { formatNumber, type StableLaw } from 'paretian';
import { formatPoints, numberIn } from './digits.js';
import type { Portrait } from './portrait.js';
import { settings } from './state.js';
import { typeset } from './typeset.js';

const significant = (value: number, digits?: number) => typeset(formatNumber(value, digits));

export function Summaries({ portrait: { law, center } }: { portrait: Portrait }) {
  const { lower, upper } = law.support();
  const point = (value: number) => formatPoints([value], center, law.scale)[0];
  const summaries = {
    Mean: hasMean(law) ? point(law.mean()) : 'undefined',
    Variance: significant(law.variance()),
    'Location in S0': point(center),
    'Location in S1': point(law.withParameterization('S1').location),
    Support: `${point(lower)} to ${point(upper)}`,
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
  const { quantiles, center, law } = portrait;
  const [stable, normal] = (['stable', 'normal'] as const).map((name) =>
    formatPoints(
      quantiles.map((row) => row[name]),
      center,
      law.scale,
    ),
  );
  const rows = quantiles.map(({ probability }, i) => [
    `${100 * probability}%`,
    stable[i],
    normal[i],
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

export function OwnPoint({ portrait }: { portrait: Portrait }) {
  return (
    <section class="card own-point">
      <h2>Beyond a value of yours</h2>
      <label class="field">
        <span>Value x</span>
        <input
          type="text"
          spellcheck={false}
          value={settings.x.value}
          onInput={({ currentTarget }) => (settings.x.value = currentTarget.value)}
        />
      </label>
      <div aria-live="polite">{probabilitiesAt(settings.x.value, portrait)}</div>
    </section>
  );
}

function probabilitiesAt(text: string, { law, normal }: Portrait) {
  try {
    const x = numberIn('x', text);
    const rows = (['sf', 'cdf'] as const).map((side) => [
      `P(X ${side === 'sf' ? '>' : '≤'} ${typeset(String(x))})`,
      ...[law, normal].map((one) => significant(one[side](x))),
    ]);
    return (
      <Table title="Probabilities at x" headings={['Event', 'Stable', 'Normal']} rows={rows} />
    );
  } catch (error) {
    return <p class="error">{messageOf(error)}</p>;
  }
}

interface TableProps {
  title: string;
  headings: string[];
  rows: string[][];
}

function Readout({ note, ...table }: TableProps & { note?: string }) {
  return (
    <section class="card">
      <h2>{table.title}</h2>
      <Table {...table} />
      {note && <p class="note">{note}</p>}
    </section>
  );
}

function Table({ title, headings, rows }: TableProps) {
  return (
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
  );
}
