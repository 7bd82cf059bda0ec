import type { ReportFigure } from 'paretian/html';
import { useMemo } from 'preact/hooks';
import { Chart } from '../shared/chart.js';
import { Downloads } from './downloads.js';
import { Hints } from './hints.js';
import { KPlot } from './k-plot.js';
import { Report, Section, sectionsOf, type Sections } from './report.js';
import { example } from './settings.js';
import { Suggestions } from './suggestions.js';
import type { Findings, ShownAnalysis } from './worker.js';

export function Results({ found }: { found: Findings }) {
  const { title, analysis, page, advice } = found;
  const sections = useMemo(() => sectionsOf(page), [page]);
  return (
    <>
      <div class="subject row spread">
        <h2>{title}</h2>
        <Downloads />
        {example.value && <p class="note">{example.value.credit}</p>}
      </div>
      <Hints {...found} />
      {analysis ? (
        <Analysis sections={sections} analysis={analysis} advice={advice} />
      ) : (
        <>
          <Report sections={sections} />
          <Suggestions advice={advice} />
        </>
      )}
    </>
  );
}

/** What was asked for by a setting of its own comes before the evidence. */
const ASKED_FOR = ['return-levels', 'horizons', 'contributions'];

interface AnalysisProps extends Pick<Findings, 'advice'> {
  analysis: ShownAnalysis;
  sections: Sections;
}

function Analysis({ analysis, advice, sections: [answer, ...sections] }: AnalysisProps) {
  const { figures } = analysis;
  const [check] = figures;
  const some = (isWanted: (id: string) => boolean) =>
    sections.filter(({ id }) => isWanted(id)).map((each) => <Section key={each.id} {...each} />);
  const charts = (...names: string[]) => {
    const shown = figures.filter(({ name }) => names.includes(name));
    return (
      shown.length > 0 && (
        <div class="charts">
          {shown.map((figure) => (
            <FigureCard key={figure.name} {...figure} />
          ))}
        </div>
      )
    );
  };
  return (
    <>
      <Section {...answer} isLead>
        <figure>
          <Chart figure={check.figure} label={check.title} />
          <figcaption class="note">{check.caption}</figcaption>
        </figure>
      </Section>
      <Suggestions advice={advice} />
      {some((id) => ASKED_FOR.includes(id))}
      {charts('contributions')}
      {some((id) => id === 'verdict')}
      <KPlot analysis={analysis} />
      {some((id) => ![...ASKED_FOR, 'verdict', 'warnings', 'repeat'].includes(id))}
      {charts('tails', 'risk', 'mean-excess', 'qq', 'data', 'density')}
      {some((id) => id === 'warnings')}
    </>
  );
}

function FigureCard({ title, caption, figure }: ReportFigure) {
  return (
    <figure class={figure.panels.length > 1 ? 'card wide' : 'card'}>
      <h2>{title}</h2>
      <Chart figure={figure} label={title} />
      <figcaption class="note">{caption}</figcaption>
    </figure>
  );
}
