import { afterEach, beforeEach, expect, it, vi } from 'vitest';

const location = { hash: '', pathname: '/demo/', search: '' };
let page: EventTarget;

beforeEach(() => {
  page = new EventTarget();
  location.hash = '#a=1';
  vi.resetModules();
  vi.stubGlobal('location', location);
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('history', { replaceState: (_state, _title, url) => (location.hash = url) });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('reads a setting from the address and writes it back, unless a link comes first', async () => {
  const { setting } = await import('../src/shared/settings.js');
  vi.useFakeTimers();
  const a = setting('a', '0');
  expect(a.value).toBe('1');
  a.value = '2';
  vi.runAllTimers();
  expect(location.hash).toBe('#a=2');

  a.value = '3';
  location.hash = '#a=4';
  vi.runAllTimers();
  page.dispatchEvent(new Event('hashchange'));
  expect([a.value, location.hash]).toEqual(['4', '#a=4']);
});
