import { signal, type Signal } from '@preact/signals';

/** Text that this browser remembers. Where storage is off or full, it lasts as long as the page. */
export function stored(key: string, fallback: string): Signal<string> {
  const value = signal(inStorage((storage) => storage.getItem(key)) ?? fallback);
  value.subscribe((text) => {
    inStorage((storage) => {
      if (text === fallback) storage.removeItem(key);
      else storage.setItem(key, text);
    });
  });
  return value;
}

/** `undefined` where storage is off or full. */
export function inStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
