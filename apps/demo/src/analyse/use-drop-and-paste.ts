import { useEffect, useState } from 'preact/hooks';
import { openData } from './data.js';

/** A text box that is given more than this freezes the page. */
export const MOST_SHOWN_CHARACTERS = 50_000;

/** Fewer words than this are a stray paste, such as a number meant for a box. */
const FEWEST_WORDS = 10;

const CONTROLS = 'input, select, textarea, button, summary, a, [role=slider]';

/** The data in a paste, if it is meant as data. One that lands on a control never is. */
function dataOf({ target, clipboardData }: ClipboardEvent): File | string | undefined {
  if (!clipboardData || !(target instanceof Element)) return undefined;
  const text = clipboardData.getData('text/plain');
  if (target instanceof HTMLTextAreaElement) {
    if (text && text.length <= MOST_SHOWN_CHARACTERS) return undefined;
  } else if (target.closest(CONTROLS) ?? document.activeElement?.closest(CONTROLS)) {
    return undefined;
  }
  // Cells copied from a spreadsheet come with a picture of them, and a file with its name.
  const file = clipboardData.files.item(0);
  if (file && !file.type.startsWith('image/')) return file;
  return text.trim().split(/[\s,;]+/, FEWEST_WORDS).length === FEWEST_WORDS ? text : undefined;
}

/** Takes a file that is dropped, or a file or text that is pasted. True under a dragged file. */
export function useDropAndPaste(): boolean {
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
      const data = dataOf(event);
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
