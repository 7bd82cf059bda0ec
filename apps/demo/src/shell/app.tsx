import { useEffect } from 'preact/hooks';
import { view } from '../shared/view.js';
import { LazyView } from './lazy-view.js';
import { ManualLink } from './manual-link.js';
import { ThemeSwitch } from './theme-switch.js';
import { currentView, VIEWS } from './views.js';

export function App() {
  const current = currentView.value;
  useEffect(() => {
    document.title = `${current.title} · Paretian`;
  }, [current]);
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
        <div class="masthead-tools">
          <ManualLink />
          <ThemeSwitch />
        </div>
      </header>
      <main>
        <LazyView key={current.name} view={current} />
      </main>
      <footer class="colophon note">
        Your data never leave this browser: everything is computed here. The address holds your
        settings, never your data or code.
      </footer>
    </>
  );
}
