import { useEffect, useState } from 'preact/hooks';
import { EXAMPLES } from './examples.js';
import { chooseData, dataName, example, openData, OWN, ownFile } from './settings.js';

/** A text box that is given more than this freezes the page. */
const MOST_SHOWN_CHARACTERS = 50_000;

/** Takes a file dropped, or a file or text pasted, anywhere on the page. True under a dragged file. */
function useDropAndPaste(): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = <Name extends keyof DocumentEventMap>(
      name: Name,
      listener: (event: DocumentEventMap[Name]) => void,
    ) => {
      document.addEventListener(name, listener, { signal: listening.signal });
    };
    on('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(true);
    });
    on('dragleave', ({ relatedTarget }) => {
      if (!relatedTarget) setOver(false);
    });
    on('drop', (event) => {
      setOver(false);
      const file = event.dataTransfer?.files.item(0);
      if (!file) return;
      event.preventDefault();
      openData(file);
    });
    on('paste', (event) => {
      const { target, clipboardData } = event;
      if (!clipboardData || (target instanceof HTMLInputElement && target.type === 'text')) return;
      const text = clipboardData.getData('text/plain');
      if (target instanceof HTMLTextAreaElement && text && text.length <= MOST_SHOWN_CHARACTERS)
        return;
      // Cells copied from a spreadsheet come with a picture of them, and a file with its name.
      const file = clipboardData.files.item(0);
      const data = file && !file.type.startsWith('image/') ? file : text;
      if (!data) return;
      event.preventDefault();
      openData(data);
    });
    return () => {
      listening.abort();
    };
  }, []);
  return isOver;
}

export function DataPanel() {
  const isOver = useDropAndPaste();
  const group = (label: string, isSimulated: boolean) => (
    <optgroup label={label}>
      {EXAMPLES.filter((each) => each.isSimulated === isSimulated).map(({ name, title }) => (
        <option key={name} value={name}>
          {title}
        </option>
      ))}
    </optgroup>
  );
  return (
    <>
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
          or drop or paste one: CSV, JSON, xlsx or Parquet. It never leaves your browser.
        </span>
      </div>
      <details>
        <summary>Paste or type values</summary>
        <form
          class="field"
          onSubmit={(event) => {
            event.preventDefault();
            openData(event.currentTarget.querySelector('textarea')?.value ?? '');
          }}
        >
          <textarea aria-label="Values, or a table" rows={5} spellcheck={false} required />
          <button>Analyse these</button>
        </form>
      </details>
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
          {group('Real examples', false)}
          {group('Simulated examples', true)}
        </select>
      </div>
    </>
  );
}
