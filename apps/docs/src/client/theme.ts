import 'katex/dist/katex.min.css';
import DefaultTheme from 'vitepress/theme-without-fonts';
import './styles/theme.css';
import './styles/site.css';
import './styles/front.css';

// The frame stays when VitePress opens another page, so its relative links are settled first.
if (typeof document !== 'undefined') {
  for (const link of document.querySelectorAll<HTMLAnchorElement | HTMLLinkElement>(
    'a[href^="."], link[rel=icon]',
  )) {
    link.setAttribute('href', link.href);
  }
}

export default DefaultTheme;
