import { AnalyseView } from '../analyse/view.js';
import { CompareView } from '../compare/view.js';
import { LawView } from '../law/view.js';
import { PluginView } from '../plugin/view.js';
import { setting } from '../shared/settings.js';

const VIEWS = [
  { name: 'analyse', title: 'Analyse', View: AnalyseView },
  { name: 'law', title: 'The stable law', View: LawView },
  { name: 'compare', title: 'Compare', View: CompareView },
  { name: 'plugin', title: 'Your own estimator', View: PluginView },
];

const view = setting('view', 'analyse');

export function App() {
  const current = VIEWS.find(({ name }) => name === view.value) ?? VIEWS[0];
  return (
    <>
      <header class="masthead">
        <h1>Paretian</h1>
        <nav aria-label="Views">
          {VIEWS.map(({ name, title }) => (
            <button
              key={name}
              aria-current={name === current.name ? 'page' : undefined}
              onClick={() => (view.value = name)}
            >
              {title}
            </button>
          ))}
        </nav>
      </header>
      <main>
        <current.View />
      </main>
    </>
  );
}
