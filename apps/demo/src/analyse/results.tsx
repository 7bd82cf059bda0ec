import type { AnalysisFigure } from 'paretian/charts';
import { Chart } from '../shared/chart.js';
import { Downloads } from './downloads.js';
import { KPlot } from './k-plot.js';
import { example, impliedTail, options, transformName } from './settings.js';
import type { Findings } from './worker.js';

export function Results({ found }: { found: Findings }) {
  const section = (wanted: string) => {
    const { id, heading, html = '' } = found.sections.find((each) => each.id === wanted) ?? {};
    return (
      id && (
        <section class="card report" id={id} aria-labelledby={`${id}-heading`}>
          <h2 id={`${id}-heading`}>{heading}</h2>
          {/* The report escapes every name and message. */}
          <div dangerouslySetInnerHTML={{ __html: html }} />
        </section>
      )
    );
  };
  const charts = (...names: string[]) => (
    <div class="charts">
      {found.figures
        .filter(({ name }) => names.includes(name))
        .map((figure) => (
          <FigureCard key={figure.name} {...figure} />
        ))}
    </div>
  );
  return (
    <>
      <div class="subject">
        <div class="row spread">
          <h2>{found.title}</h2>
          <Downloads />
        </div>
        {example.value && <p class="note">{example.value.credit}</p>}
      </div>
      <Hint {...found} />
      {section('verdict')}
      {section('data')}
      <KPlot />
      {charts('tails', 'risk')}
      <div class="pair">
        <div class="stack">
          {section('tails')}
          {section('stable')}
        </div>
        {section('risk')}
      </div>
      {section('filter')}
      {section('tests')}
      {charts('mean-excess', 'qq', 'data', 'density')}
      {section('warnings')}
    </>
  );
}

function FigureCard({ title, caption, figure }: AnalysisFigure) {
  return (
    <figure class={figure.panels.length > 1 ? 'card wide' : 'card'}>
      <h2>{title}</h2>
      <Chart figure={figure} label={title} />
      <figcaption class="note">{caption}</figcaption>
    </figure>
  );
}

/** The two slips that the command hints at as well. */
function Hint({ looksLikePrices, hasNegatives }: Findings) {
  if (looksLikePrices) {
    return (
      <p class="caution row spread">
        These values look like prices. If so, analyse their returns.
        <button type="button" onClick={() => (transformName.value = 'log-returns')}>
          Use log returns
        </button>
      </p>
    );
  }
  const isSettled =
    example.value ?? ('tail' in options.values.value || impliedTail.value === 'lower');
  if (!hasNegatives || isSettled) return null;
  return (
    <p class="caution row spread">
      High values count as losses. For returns or profits, the losses are in the lower tail.
      <button
        type="button"
        onClick={() => {
          options.change({ tail: 'lower' });
        }}
      >
        Use the lower tail
      </button>
    </p>
  );
}
