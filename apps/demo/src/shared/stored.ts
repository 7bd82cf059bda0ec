import { signal, type Signal } from '@preact/signals';

/** Text that this browser remembers. Where storage is off or full, it lasts as long as the page. */
export function stored(name: string, fallback: string): Signal<string> {
  const key = `paretian.${name}`;
  const value = signal(inStorage((storage) => storage.getItem(key)) ?? fallback);
  value.subscribe((text) => {
    inStorage((storage) => {
      if (text === fallback) storage.removeItem(key);
      else storage.setItem(key, text);
    });
  });
  return value;
}

function inStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
