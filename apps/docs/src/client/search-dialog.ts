import { create, find } from './dom.js';
import { createSearch, type Match, type Passage } from './search.js';

const MOST_SHOWN = 30;
const EXCERPT = { before: 40, length: 150 };

/** The index is fetched only when someone searches. */
function loadPassages(siteRoot: URL): Promise<Passage[]> {
  return new Promise((resolve, reject) => {
    const script = create('script');
    script.src = new URL('assets/passages.js', siteRoot).href;
    script.onload = () => {
      resolve((window as unknown as { passages: Passage[] }).passages);
    };
    script.onerror = reject;
    document.head.append(script);
  });
}

function excerptOf({ text, terms }: Match): (Node | string)[] {
  // Terms hold only letters and digits, so they need no escaping.
  const words = terms.toSorted((a, b) => b.length - a.length).join('|');
  const pattern = new RegExp(`(?<!\\p{L})(${words})`, 'iu');
  const start = text.lastIndexOf(' ', text.search(pattern) - EXCERPT.before) + 1;
  const end = start + EXCERPT.length;
  const excerpt = (start > 0 ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : '');
  return excerpt.split(pattern).map((piece, at) => (at % 2 ? create('mark', piece) : piece));
}

function itemOf(match: Match, siteRoot: URL): HTMLElement {
  const link = create(
    'a',
    create('strong', match.title),
    ' ',
    create('small', match.place),
    create('p', ...excerptOf(match)),
  );
  link.href = new URL(match.path, siteRoot).href;
  return create('li', link);
}

export function setUpSearch(siteRoot: URL): void {
  const dialog = find('dialog') as HTMLDialogElement;
  const input = find('dialog input') as HTMLInputElement;
  const status = find('dialog [role=status]');
  const list = find('dialog ol');
  let search: ReturnType<typeof createSearch> | undefined;

  function update(): void {
    const query = input.value.trim();
    if (!search) return;
    const matches = search(query);
    list.replaceChildren(...matches.slice(0, MOST_SHOWN).map((match) => itemOf(match, siteRoot)));
    list.scrollTop = 0;
    const shown = matches.length > MOST_SHOWN ? `The best ${MOST_SHOWN} of ` : '';
    const count = matches.length === 1 ? '1 result' : `${shown}${matches.length} results`;
    status.textContent = query && (matches.length > 0 ? count : `Nothing found for “${query}”`);
  }

  async function open(): Promise<void> {
    dialog.showModal();
    input.select();
    try {
      search ??= createSearch(await loadPassages(siteRoot));
      update();
    } catch {
      status.textContent = 'The search index could not be loaded.';
    }
  }

  find('.find').addEventListener('click', () => void open());
  addEventListener('keydown', (event) => {
    const isShortcut = event.key === '/' || (event.key === 'k' && (event.ctrlKey || event.metaKey));
    if (!isShortcut || dialog.open) return;
    event.preventDefault();
    void open();
  });
  input.addEventListener('input', update);
  // A result on the same page loads no new page, which would close the dialog.
  list.addEventListener('click', () => {
    dialog.close();
  });
  dialog.addEventListener('keydown', (event) => {
    const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === 'Enter' && at === 0) stops.at(1)?.click();
    else if (event.key === 'ArrowDown') stops.at(at + 1)?.focus();
    else if (event.key === 'ArrowUp') stops[Math.max(at - 1, 0)].focus();
    else if (event.key === 'Escape') dialog.close();
    else return;
    event.preventDefault();
  });
}
