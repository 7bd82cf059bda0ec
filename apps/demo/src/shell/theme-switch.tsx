import { stored } from '../shared/stored.js';

const THEMES = { auto: 'System theme', light: 'Light', dark: 'Dark' };

// The manual keeps its theme under this key. index.html reads it too, before the first paint.
const KEY = 'vitepress-theme-appearance';
const theme = stored(KEY, 'auto');
addEventListener('storage', ({ key, newValue }) => {
  if (key === KEY) theme.value = newValue ?? 'auto';
});
theme.subscribe((name) => (document.documentElement.dataset.theme = name));

export function ThemeSwitch() {
  return (
    <select
      aria-label="Theme"
      value={theme.value in THEMES ? theme.value : 'auto'}
      onChange={({ currentTarget }) => (theme.value = currentTarget.value)}
    >
      {Object.entries(THEMES).map(([name, title]) => (
        <option key={name} value={name}>
          {title}
        </option>
      ))}
    </select>
  );
}
