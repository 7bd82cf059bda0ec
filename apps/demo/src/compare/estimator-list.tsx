import { useRef, useState } from 'preact/hooks';
import { availableEstimators } from '../plugin/store.js';
import { OptionForm } from '../shared/option-form.js';
import type { Entry } from './design.js';
import { labelled, labelOf } from './labels.js';
import { entries, isOwn, setEntries } from './state.js';

/** The plugin's entries come last, so an entry may not stand where it was put. */
const placeOf = (entry: Entry) =>
  entries.value.findLastIndex((one) => JSON.stringify(one) === JSON.stringify(entry));

export function EstimatorList() {
  const all = entries.value;
  const heading = useRef<HTMLHeadingElement>(null);
  const [open, setOpen] = useState<number>();
  return (
    <section class="card">
      <h2 ref={heading} tabIndex={-1}>
        Estimators
      </h2>
      <ul class="entries">
        {all.map((entry, i) => (
          <EntryItem
            key={`${i} ${entry.name}`}
            entry={entry}
            isOpen={open === i}
            onToggle={() => {
              setOpen(open === i ? undefined : i);
            }}
            onChange={(changed) => {
              setEntries(all.with(i, changed));
              if (isOwn(changed) !== isOwn(entry)) setOpen(placeOf(changed));
            }}
            onRemove={() => {
              setOpen(undefined);
              setEntries(all.toSpliced(i, 1));
              // The button that had the focus is gone.
              heading.current?.focus();
            }}
          />
        ))}
      </ul>
      <Adder
        onAdd={(name) => {
          const isAgain = all.some((entry) => entry.name === name);
          setEntries([...all, { name }]);
          // A second copy is of use only with other options.
          setOpen(isAgain ? placeOf({ name }) : undefined);
        }}
      />
    </section>
  );
}

interface EntryItemProps {
  entry: Entry;
  isOpen: boolean;
  onToggle: () => void;
  onChange: (entry: Entry) => void;
  onRemove: () => void;
}

function EntryItem({ entry, isOpen, onToggle, onChange, onRemove }: EntryItemProps) {
  const { name, options = {} } = entry;
  const info = availableEstimators.value.find((one) => one.name === name);
  const pairs = Object.entries(options).map(([option, value]) => `${option}=${String(value)}`);
  const label = pairs.length > 0 ? `${name}(${pairs.join(', ')})` : name;
  return (
    <li>
      <button type="button" class="entry" aria-expanded={isOpen} onClick={onToggle}>
        {label} {isOwn(entry) && <span class="note">yours</span>}
      </button>
      <button type="button" class="remove" aria-label={`Remove ${label}`} onClick={onRemove}>
        ×
      </button>
      {isOpen && (
        <div class="entry-options">
          <p class="note">{info?.summary ?? 'There is no estimator of this name.'}</p>
          <OptionForm
            declarations={labelled(info?.options)}
            values={options}
            onChange={(values) => {
              onChange(Object.keys(values).length > 0 ? { name, options: values } : { name });
            }}
          />
        </div>
      )}
    </li>
  );
}

/** A button does the adding, since arrow keys change a list's value at every step. */
function Adder({ onAdd }: { onAdd: (name: string) => void }) {
  const [chosen, setChosen] = useState('moment');
  const available = availableEstimators.value;
  const kinds = [...new Set(available.map(({ kind }) => kind))];
  const current = available.find(({ name }) => name === chosen) ?? available[0];
  return (
    <div class="field">
      <label for="compare-add">Another estimator</label>
      <div class="adder">
        <select
          id="compare-add"
          aria-describedby="compare-add-summary"
          value={current.name}
          onChange={({ currentTarget }) => {
            setChosen(currentTarget.value);
          }}
        >
          {kinds.map((kind) => (
            <optgroup key={kind} label={labelOf(kind)}>
              {available
                .filter((one) => one.kind === kind)
                .map(({ name }) => (
                  <option key={name} value={name}>
                    {name}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        <button
          type="button"
          onClick={() => {
            onAdd(current.name);
          }}
        >
          Add
        </button>
      </div>
      <span class="note" id="compare-add-summary">
        {current.summary}
      </span>
    </div>
  );
}
