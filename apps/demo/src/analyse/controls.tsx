import { batch } from '@preact/signals';
import { analysisOptions, readOptions, type FileContents, seriesTransforms } from 'paretian';
import { useState } from 'preact/hooks';
import { OptionForm } from '../shared/option-form.js';
import { DataPanel } from './data-panel.js';
import { contents, findings } from './session.js';
import { impliedTail, options, reading, request, transform, transformName } from './settings.js';

type Column = FileContents['columns'][number];

interface SelectProps {
  label: string;
  value: string;
  /** Each as its value and its text. */
  choices: readonly (readonly [string, string])[];
  onChange: (value: string) => void;
}

function Select({ label, value, choices, onChange }: SelectProps) {
  const id = `analyse-${label.toLowerCase()}`;
  const isListed = choices.some(([choice]) => choice === value);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget }) => {
          onChange(currentTarget.value);
        }}
      >
        {!isListed && <option value={value}>{value || 'Choose…'}</option>}
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A name still holds for next month's file. A position serves where the name could mislead. */
export function referenceTo({ name, position }: Column, columns: readonly Column[]): string {
  const plain = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const isClear =
    /^(?!column \d+$)\p{L}[^\\]*$/u.test(name) &&
    columns.filter((other) => plain(other.name) === plain(name)).length === 1;
  return isClear ? name : String(position);
}

/** Columns and k belong to the sheet or the column that is left. */
export function chooseSheet(sheet: string) {
  batch(() => {
    reading.change({ sheet, column: undefined });
    options.change({ k: undefined, center: undefined });
  });
}

export function chooseColumn(column: string) {
  batch(() => {
    reading.change({ column });
    options.change({ k: undefined, center: undefined });
  });
}

function SeriesChoice() {
  const { sheets = [], sheet = '', columns = [] } = contents.value ?? {};
  const read = columns.find(({ name }) => name === findings.value?.column);
  const column = request.value?.reading.column ?? (read ? referenceTo(read, columns) : '');
  return (
    <>
      {sheets.length > 0 && (
        <Select
          label="Sheet"
          value={sheet}
          choices={sheets.map((name) => [name, name])}
          onChange={chooseSheet}
        />
      )}
      {columns.length > 0 && (
        <Select
          label="Column"
          value={String(column)}
          choices={columns.map((each) => [referenceTo(each, columns), each.name])}
          onChange={chooseColumn}
        />
      )}
      <Select
        label="Transform"
        value={transform.value ?? 'none'}
        choices={[
          ['none', 'None'],
          ...Object.entries(seriesTransforms).map(([name, { title }]) => [name, title] as const),
        ]}
        onChange={(name) => (transformName.value = name)}
      />
    </>
  );
}

export function Controls() {
  // On a phone the controls stand above the verdict, and must not push it far down.
  const [isWide] = useState(() => matchMedia('(width >= 860px)').matches);
  const declarations = {
    ...analysisOptions,
    tail: { ...analysisOptions.tail, default: impliedTail.value },
  };
  return (
    <div class="stack">
      <section class="card" aria-label="Data">
        <DataPanel />
        <SeriesChoice />
        <details>
          <summary>Reading options</summary>
          <OptionForm
            declarations={readOptions}
            exclude={['sheet']}
            values={reading.values.value}
            onChange={reading.replace}
          />
        </details>
      </section>
      <details class="card" open={isWide}>
        <summary>Analysis options</summary>
        <OptionForm
          declarations={declarations}
          values={options.values.value}
          onChange={options.replace}
        />
      </details>
    </div>
  );
}
