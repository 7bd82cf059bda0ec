import { useState } from 'preact/hooks';
import { DataChoice, PasteBox } from './data-panel.js';
import { fieldsOf, READING } from './fields.js';
import { kindOf } from './jobs.js';
import { contents } from './session.js';
import { SettingFields } from './setting-fields.js';
import { example, settings, task } from './settings.js';

export function Controls({ isOver }: { isOver: boolean }) {
  // On a phone the controls stand above the answer, and must leave it on the first screen.
  const [isWide] = useState(() => matchMedia('(width >= 860px)').matches);
  const { sheets = [], columns = [] } = contents.value ?? {};
  const offers = kindOf(settings.value.kind)?.offers ?? ['transform', 'tail'];
  const isPortfolio = 'portfolio' in settings.value;
  const hasColumn = 'column' in settings.value || (columns.length > 0 && !isPortfolio);
  const main = [
    ...(sheets.length > 0 ? ['sheet'] : []),
    ...(hasColumn ? ['column'] : []),
    ...['task', 'probability', ...offers, 'by', 'k'],
  ];
  const rare = Object.keys(fieldsOf(task.value)).filter(
    (name) => ![...main, 'kind', 'sheet'].includes(name),
  );
  // A phone asks for the kind until it is known, and then folds the question away.
  const asksKind = isWide || !(example.value ?? 'kind' in settings.value);
  return (
    <section class="card controls" aria-label="Data and settings">
      <DataChoice isOver={isOver} />
      {isWide && <PasteBox />}
      {asksKind && <SettingFields names={['kind']} />}
      <details class="settings" open={isWide}>
        <summary>Settings</summary>
        {!isWide && <PasteBox />}
        <SettingFields names={asksKind ? main : ['kind', ...main]} />
        <Folded title="More settings" names={rare.filter((name) => !(name in READING))} />
        <Folded title="How the file is read" names={rare.filter((name) => name in READING)} />
      </details>
    </section>
  );
}

/** Its heading counts what is set inside, so that nothing acts unseen. */
function Folded({ title, names }: { title: string; names: readonly string[] }) {
  const count = names.filter((name) => name in settings.value).length;
  return (
    <details>
      <summary>
        {title}
        {count > 0 && ` (${count} set)`}
      </summary>
      <SettingFields names={names} />
    </details>
  );
}
