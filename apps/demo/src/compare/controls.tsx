import { batch } from '@preact/signals';
import { OptionForm } from '../shared/option-form.js';
import { parametersOf, readValues, SIZES } from './design.js';
import { EstimatorList } from './estimator-list.js';
import { labelled } from './labels.js';
import { laws } from './laws.js';
import { PRESETS } from './presets.js';
import { settings } from './state.js';

export function CompareControls() {
  return (
    <div class="stack compare-controls">
      <EstimatorList />
      <section class="card samples">
        <h2>Samples</h2>
        <LawForm />
        <SizesForm />
      </section>
    </div>
  );
}

function LawForm() {
  const law = settings.law.value;
  const given = readValues(settings.parameters.value);
  return (
    <>
      <div class="field">
        <label for="compare-law">Law</label>
        <select
          id="compare-law"
          value={law}
          onChange={({ currentTarget }) => {
            batch(() => {
              settings.law.value = currentTarget.value;
              settings.parameters.value = '{}';
            });
          }}
        >
          {[...new Set([...laws.value.keys(), law])].map((name) => (
            <option key={name} value={name}>
              {laws.value.get(name)?.title ?? name}
            </option>
          ))}
        </select>
      </div>
      <OptionForm
        key={law}
        declarations={labelled(laws.value.get(law)?.parameters)}
        values={parametersOf(law, given)}
        onChange={(values) => {
          const start = parametersOf(law);
          const changed = Object.entries(values).filter(([name, value]) => value !== start[name]);
          settings.parameters.value = JSON.stringify(Object.fromEntries(changed));
        }}
      />
    </>
  );
}

function SizesForm() {
  const names = Object.keys(SIZES) as (keyof typeof SIZES)[];
  return (
    <OptionForm
      declarations={labelled(SIZES)}
      values={Object.fromEntries(names.map((name) => [name, settings[name].value]))}
      onChange={(values) => {
        batch(() => {
          for (const name of names) {
            settings[name].value = name in values ? String(values[name]) : PRESETS[0].design[name];
          }
        });
      }}
    />
  );
}
