import type { EditorView } from '@codemirror/view';
import { useRef } from 'preact/hooks';
import { download } from '../shared/download.js';
import { Progress } from '../shared/progress.js';
import { EarlierDrafts, Restore } from './draft-controls.js';
import { starter, starterName, STARTERS } from './drafts.js';
import { Editor, goToLine } from './editor.js';
import { run, status, stop } from './state.js';

const start = (source: string) => void run(source);

export function SourceCard() {
  const editor = useRef<EditorView>(null);
  const { name, draft } = starter.value;
  return (
    <section class="card plugin-source" aria-labelledby="plugin-source-title">
      <div class="row plugin-heading">
        <h2 id="plugin-source-title">Your plugin</h2>
        <select
          aria-label="Kind of plugin"
          value={name}
          onChange={({ currentTarget }) => (starterName.value = currentTarget.value)}
        >
          {STARTERS.map((one) => (
            <option key={one.name} value={one.name}>
              {one.title}
            </option>
          ))}
        </select>
      </div>
      <Editor text={draft} handle={editor} onRun={start} />
      <div class="row">
        <button
          class="primary"
          onClick={() => {
            start(draft.value);
          }}
        >
          Run
        </button>
        <button
          onClick={() => {
            download(fileNameOf(draft.value), draft.value, 'text/javascript');
          }}
        >
          Download plugin
        </button>
        <Restore />
      </div>
      <RunStatus
        onLine={(line) => {
          if (editor.current) goToLine(editor.current, line);
        }}
      />
      <EarlierDrafts />
      <p class="note">
        <kbd>Ctrl</kbd> or <kbd>⌘</kbd> + <kbd>Enter</kbd> runs it. The draft is kept in this
        browser. A plugin sees the data that you analyse, so run only code that you trust. The
        command and the library take the same file.
      </p>
    </section>
  );
}

function fileNameOf(source: string): string {
  const name = /\bname:\s*['"`]([a-z0-9-]+)['"`]/.exec(source)?.[1];
  return `${name ?? 'plugin'}.mjs`;
}

function RunStatus({ onLine }: { onLine: (line: number) => void }) {
  const current = status.value;
  if (current.state === 'running') {
    return <Progress label="Running the plugin" fraction={current.fraction} onCancel={stop} />;
  }
  if (current.state === 'stopped') return <p role="status">Stopped.</p>;
  if (current.state !== 'failed') return null;
  const { message, line } = current.fault;
  return (
    <p class="error" role="alert">
      {line !== undefined && (
        <>
          <button
            class="plugin-line"
            onClick={() => {
              onLine(line);
            }}
          >
            Line {line}
          </button>
          {': '}
        </>
      )}
      {message}
    </p>
  );
}
