import { stored } from '../shared/stored.js';

const THEMES = { system: 'System theme', light: 'Light', dark: 'Dark' };

// index.html reads the same key, so that the first paint already has the theme.
const theme = stored('theme', 'system');
theme.subscribe((name) => (document.documentElement.dataset.theme = name));

export function ThemeSwitch() {
  return (
    <select
      aria-label="Theme"
      value={theme.value in THEMES ? theme.value : 'system'}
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
