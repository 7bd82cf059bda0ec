import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Signal } from '@preact/signals';
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface EditorProps {
  text: Signal<string>;
  /** Receives the editor, for `goToLine`. */
  handle: RefObject<EditorView>;
  onRun: (text: string) => void;
}

export function Editor({ text, handle, onRun }: EditorProps) {
  const holder = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const run = () => {
      onRun(text.value);
      return true;
    };
    const view = new EditorView({
      parent: holder.current ?? undefined,
      doc: text.peek(),
      extensions: [
        // Tab is left unbound, so that it moves on as everywhere else.
        keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap]),
        history(),
        lineNumbers(),
        javascriptLanguage,
        indentOnInput(),
        bracketMatching(),
        syntaxHighlighting(classHighlighter),
        EditorView.contentAttributes.of({ 'aria-label': 'Plugin code', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) text.value = state.doc.toString();
        }),
      ],
    });
    const unsubscribe = text.subscribe((insert) => {
      const { doc } = view.state;
      if (insert !== doc.toString())
        view.dispatch({ changes: { from: 0, to: doc.length, insert } });
    });
    handle.current = view;
    return () => {
      unsubscribe();
      view.destroy();
    };
  }, [text, handle, onRun]);

  return <div class="plugin-editor" ref={holder} />;
}

export function goToLine(view: EditorView, line: number): void {
  const { doc } = view.state;
  const { from, to } = doc.line(Math.min(line, doc.lines));
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}
