import { signal, type Signal } from '@preact/signals';

/** Browsers refuse a page that rewrites its address at the pace of a slider. */
const WRITE_DELAY_MS = 150;

const inAddress = () => new URLSearchParams(location.hash.slice(1));
let pending = inAddress();
let timer: ReturnType<typeof setTimeout> | undefined;

function writeAddress() {
  clearTimeout(timer);
  const before = location.hash;
  timer = setTimeout(() => {
    // A link was followed meanwhile, and its event is still to come.
    if (location.hash !== before) return;
    const text = pending.toString();
    history.replaceState(null, '', text ? `#${text}` : location.pathname + location.search);
  }, WRITE_DELAY_MS);
}

/**
 * A setting that lives in the address, after the `#`, which no server sees. Its text may be
 * anything that a link held, so check it where it is used.
 */
export function setting(name: string, fallback: string): Signal<string> {
  const value = signal(pending.get(name) ?? fallback);
  value.subscribe((text) => {
    if (text === fallback) pending.delete(name);
    else pending.set(name, text);
    writeAddress();
  });
  addEventListener('hashchange', () => {
    pending = inAddress();
    value.value = pending.get(name) ?? fallback;
  });
  return value;
}
