import { KEPT_PER_STARTER, type Draft } from './draft-shelf.js';
import { isUnsaved, starter } from './drafts.js';

const TIME = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'medium' });

export function Restore() {
  const { source, draft, earlier, replace } = starter.value;
  const isUntouched = draft.value === source;
  const last = isUntouched ? earlier.value.at(0) : undefined;
  return (
    <button
      disabled={isUntouched && !last}
      onClick={() => {
        replace(last?.text ?? source);
      }}
    >
      {last ? 'Bring my draft back' : 'Restore the example'}
    </button>
  );
}

/** The first line that the example lacks, by which a writer knows a draft. */
function hintOf({ text }: Draft, source: string): string {
  return text.split('\n').find((line) => !source.includes(line.trim())) ?? 'Lines taken out';
}

export function EarlierDrafts() {
  const { source, earlier, replace } = starter.value;
  return (
    <>
      {isUnsaved.value && (
        <p class="error">This browser could not store the draft. Download it to keep it.</p>
      )}
      {earlier.value.length > 0 && (
        <details class="plugin-drafts">
          <summary>Other drafts ({earlier.value.length})</summary>
          <ul>
            {earlier.value.map((one) => (
              <li key={one.id}>
                <button
                  onClick={() => {
                    replace(one.text);
                  }}
                >
                  <span class="note">{one.savedAt ? TIME.format(one.savedAt) : 'Earlier'}</span>{' '}
                  <code>{hintOf(one, source)}</code>
                </button>
              </li>
            ))}
          </ul>
          <p class="note">The last {KEPT_PER_STARTER} are kept, from all tabs.</p>
        </details>
      )}
    </>
  );
}
