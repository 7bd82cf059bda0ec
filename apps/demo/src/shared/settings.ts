import { batch, signal, type Signal } from '@preact/signals';

/** Browsers refuse a page that rewrites its address at the pace of a slider. */
const WRITE_DELAY_MS = 150;

const inAddress = () => new URLSearchParams(location.hash.slice(1));
const visitInHistory = () => (history.state as { visit?: number } | null)?.visit;

const all: { name: string; fallback: string; value: Signal<string>; isPlace: boolean }[] = [];
let pending = inAddress();
let timer: ReturnType<typeof setTimeout> | undefined;
/** Marks the steps of history that began with one link. They share their settings. */
let visit = visitInHistory() ?? Math.random();

function writeAddress(method: 'pushState' | 'replaceState') {
  clearTimeout(timer);
  const text = pending.toString();
  history[method]({ visit }, '', text ? `#${text}` : location.pathname + location.search);
}

function writeAddressSoon() {
  clearTimeout(timer);
  const before = location.hash;
  timer = setTimeout(() => {
    // Otherwise a link was followed meanwhile, and its event is still to come.
    if (location.hash === before) writeAddress('replaceState');
  }, WRITE_DELAY_MS);
}

/** A link brings all of its settings. Back and Forward change the place, and undo no work. */
addEventListener('hashchange', () => {
  const address = inAddress();
  const isLink = visitInHistory() !== visit;
  visit = visitInHistory() ?? Math.random();
  if (isLink) pending = address;
  batch(() => {
    for (const { name, fallback, value, isPlace } of all) {
      if (!isLink && !isPlace) continue;
      value.value = address.get(name) ?? fallback;
      note(name, value.value, fallback);
    }
  });
  writeAddressSoon();
});

function note(name: string, text: string, fallback: string) {
  if (text === fallback) pending.delete(name);
  else pending.set(name, text);
}

/**
 * A setting that lives in the address, after the `#`, which no server sees. Its text may be
 * anything that a link held, so check it where it is used. Each change of one that `isPlace` is a
 * step in the browser's history.
 */
export function setting(name: string, fallback: string, { isPlace = false } = {}): Signal<string> {
  const value = signal(pending.get(name) ?? fallback);
  all.push({ name, fallback, value, isPlace });
  value.subscribe((text) => {
    const isStep = isPlace && text !== (pending.get(name) ?? fallback);
    if (isStep) writeAddress('replaceState');
    note(name, text, fallback);
    if (isStep) writeAddress('pushState');
    else writeAddressSoon();
  });
  return value;
}
