import { find } from './dom.js';
import { setUpSearch } from './search-dialog.js';

const THEME_KEY = 'paretian-theme';
const { dataset } = document.documentElement;
const siteRoot = new URL('..', (document.currentScript as HTMLScriptElement).src);

/** Reading or writing the storage throws where a browser blocks it; the theme then lasts one page. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    return;
  }
}

function setUpTheme(): void {
  find('.theme').addEventListener('click', () => {
    const preferred = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    const theme = (dataset.theme ?? preferred) === 'dark' ? 'light' : 'dark';
    dataset.theme = theme;
    withStorage((storage) => {
      storage.setItem(THEME_KEY, theme);
    });
  });
}

function setUpSidebar(): void {
  const menu = find('.menu');
  const sidebar = find('.sidebar');
  const showCurrent = () => {
    const current = sidebar.querySelector<HTMLElement>('[aria-current=page]');
    if (current && current.offsetTop > sidebar.clientHeight - 80) {
      sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
    }
  };
  menu.addEventListener('click', () => {
    menu.ariaExpanded = String(menu.ariaExpanded !== 'true');
    showCurrent();
  });
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') menu.ariaExpanded = 'false';
  });
  showCurrent();
}

// The script blocks the first paint, so that a chosen theme never flashes.
withStorage((storage) => {
  const theme = storage.getItem(THEME_KEY);
  if (theme) dataset.theme = theme;
});

addEventListener('DOMContentLoaded', () => {
  setUpTheme();
  setUpSidebar();
  setUpSearch(siteRoot);
});
