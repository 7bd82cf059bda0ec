import { formatNumber } from 'paretian';
import { useEffect, useRef } from 'preact/hooks';
import { chooseData, openData, ownFile, pasted } from './data.js';
import { EXAMPLES } from './examples.js';
import { KINDS } from './jobs.js';
import { dataName, example, OWN } from './settings.js';
import { MOST_SHOWN_CHARACTERS } from './use-drop-and-paste.js';

export function DataChoice({ isOver }: { isOver: boolean }) {
  return (
    <div class="data-choice">
      <div class={isOver ? 'drop over' : 'drop'}>
        <label class="choose">
          Choose a file
          <input
            type="file"
            onChange={({ currentTarget }) => {
              const file = currentTarget.files?.item(0);
              if (file) openData(file);
              // Or the same file, once corrected, could not be chosen again.
              currentTarget.value = '';
            }}
          />
        </label>
        <span class="note">
          or drop one: CSV, JSON, xlsx or Parquet. It never leaves your browser.
        </span>
      </div>
      <div class="field">
        <label for="analyse-data">Data set</label>
        <select
          id="analyse-data"
          value={example.value?.name ?? OWN}
          onChange={({ currentTarget }) => {
            chooseData(currentTarget.value);
          }}
        >
          {(ownFile.value ?? dataName.value === OWN) && (
            <option value={OWN}>{ownFile.value?.name ?? 'Your own file'}</option>
          )}
          {Object.entries(KINDS).map(([kind, { title: label }]) => (
            <optgroup key={kind} label={label}>
              {EXAMPLES.filter(({ settings }) => settings.kind === kind).map(({ name, title }) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
    </div>
  );
}

/** It always stands for the latest paste, also for one too long to be shown in it. */
export function PasteBox() {
  const box = useRef<HTMLTextAreaElement>(null);
  const text = pasted.value;
  const isLong = text.length > MOST_SHOWN_CHARACTERS;
  const opened = ownFile.value;
  useEffect(() => {
    if (box.current && opened?.origin === 'pasted') box.current.value = isLong ? '' : text;
  }, [opened]);
  return (
    <details>
      <summary>Paste or type values</summary>
      <form
        class="field"
        onSubmit={(event) => {
          event.preventDefault();
          const typed = box.current?.value ?? '';
          openData(typed === '' ? text : typed);
        }}
      >
        <textarea
          ref={box}
          aria-label="Values, or a table"
          placeholder={
            isLong
              ? `Your paste of ${formatNumber(text.length)} characters is held, but is too long to show.`
              : undefined
          }
          rows={5}
          spellcheck={false}
          required={!isLong}
        />
        <button>Analyse these</button>
      </form>
    </details>
  );
}
