import type { Signal } from '@preact/signals';
import { LAW_TITLES, rivalsOf, SIZES } from './plan.js';
import { contendersWith, planFor, run, settings, subjectName, subjectsOf } from './state.js';
import type { ActivePlugin } from './store.js';

type Choices = readonly (readonly [value: string, title: string])[];

const asChoices = (names: readonly string[]): Choices => names.map((name) => [name, name]);

/** A change tries the plugin that was last run, never the draft. */
export function TrialSettings({ plugin }: { plugin: ActivePlugin }) {
  const plan = planFor(plugin);
  const subjects = subjectsOf(plugin);
  const [name, ...rivals] = plan.names;
  const subject = subjects.find((one) => one.name === name) ?? subjects[0];
  const possible = rivalsOf(subject, contendersWith(plugin));
  const changing = (target: Signal<string>) => (value: string) => {
    target.value = value;
    void run(plugin.source);
  };
  return (
    <div class="plugin-settings">
      {subjects.length > 1 && (
        <Choice
          label="On trial"
          value={name}
          choices={asChoices(subjects.map((one) => one.name))}
          onChange={changing(subjectName)}
        />
      )}
      <Choice
        label="Law"
        value={plan.law}
        choices={Object.entries(LAW_TITLES)}
        onChange={changing(settings.law)}
      />
      <Choice
        label="Sample size"
        value={String(plan.size)}
        choices={SIZES.map((size) => [String(size), size.toLocaleString('en')])}
        onChange={changing(settings.size)}
      />
      {plan.k !== undefined && (
        <label class="field">
          <span>Extremes, k</span>
          <input
            type="number"
            min={1}
            max={plan.size / 4}
            ref={(input) => {
              // A box that Preact controlled would lose half-typed text when a trial ends.
              if (input && input !== document.activeElement) input.value = String(plan.k);
            }}
            onChange={({ currentTarget }) => {
              changing(settings.k)(currentTarget.value);
            }}
          />
        </label>
      )}
      {rivals.map((rival, i) => (
        <Choice
          key={i}
          label={i === 0 ? 'First rival' : 'Second rival'}
          value={rival}
          choices={asChoices(possible.filter((one) => one === rival || !rivals.includes(one)))}
          onChange={(chosen) => {
            changing(settings.rivals)(rivals.with(i, chosen).join(','));
          }}
        />
      ))}
    </div>
  );
}

interface ChoiceProps {
  label: string;
  value: string;
  choices: Choices;
  onChange: (value: string) => void;
}

function Choice({ label, value, choices, onChange }: ChoiceProps) {
  return (
    <label class="field">
      <span>{label}</span>
      <select
        value={value}
        onChange={({ currentTarget }) => {
          onChange(currentTarget.value);
        }}
      >
        {choices.map(([choice, title]) => (
          <option key={choice} value={choice}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
