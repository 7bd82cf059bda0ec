import { each, escape, inSite, link } from './html.js';
import { sectionsOf } from './outline.js';
import {
  CATALOGUE,
  DEMO,
  FRONT,
  REFERENCE,
  type NavigationGroup,
  type NavigationLink,
  type Page,
} from './page.js';

export interface Navigation {
  readonly manual: readonly NavigationGroup[];
  readonly reference: readonly NavigationGroup[];
}

const icon = (path: string) =>
  `<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>`;

const ICONS = {
  menu: icon('M4 6h16M4 12h16M4 18h16'),
  search: icon('M16 16l5 5M4 11a7 7 0 1 0 14 0a7 7 0 1 0-14 0'),
  theme: icon('M20 14.5A8.5 8.5 0 0 1 9.5 4A8.5 8.5 0 1 0 20 14.5z'),
};

const item = ({ path, title }: NavigationLink, current: string | false) =>
  `<li><a href="${inSite(path)}"${current ? ` aria-current="${current}"` : ''}>${escape(title)}</a></li>`;

function tabsHtml({ part }: Page, { manual }: Navigation): string {
  const tabs = [
    { part: 'manual', title: 'Manual', path: manual[0].links[0].path },
    { part: 'catalogue', title: 'Estimators', path: CATALOGUE },
    { part: 'reference', title: 'Reference', path: REFERENCE },
    { part: 'demo', title: 'Demo', path: DEMO },
  ];
  return `<ul class="tabs">${each(tabs, (tab) => item(tab, tab.part === part && 'true'))}</ul>`;
}

const groupHtml = ({ title, links }: NavigationGroup, page: Page) =>
  `<p class="label">${escape(title)}</p>
<ul>${each(links, (entry) => item(entry, entry.path === page.path && 'page'))}</ul>`;

function outlineHtml({ html }: Page): string {
  const sections = sectionsOf(html).filter(({ depth }) => depth > 1);
  if (sections.length < 2) return '';
  const items = each(
    sections,
    ({ depth, id, title }) =>
      `<li class="depth-${depth}"><a href="#${escape(id)}">${escape(title)}</a></li>`,
  );
  return `<nav class="outline" aria-label="On this page"><p class="label">On this page</p><ul>${items}</ul></nav>`;
}

function neighboursHtml(page: Page, groups: readonly NavigationGroup[]): string {
  const order = groups.flatMap(({ links }) => links);
  const at = order.findIndex(({ path }) => path === page.path);
  if (at < 0) return '';
  const step = (label: string, to?: NavigationLink) =>
    to ? link(to.path, `<small>${label}</small> ${escape(to.title)}`) : '<span></span>';
  return `<nav class="neighbours" aria-label="Previous and next">${step('Previous', order[at - 1])}${step('Next', order[at + 1])}</nav>`;
}

/** The whole document, with every address relative so that the site works under any path. */
export function documentOf(page: Page, navigation: Navigation): string {
  const isManual = page.part === 'manual' || page.part === 'front';
  const groups = isManual ? navigation.manual : navigation.reference;
  const tabs = tabsHtml(page, navigation);
  const document = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(page.title)} · Paretian</title>
<link rel="icon" href="${inSite('assets/logo.svg')}">
<link rel="stylesheet" href="${inSite('assets/site.css')}">
<script src="${inSite('assets/site.js')}"></script>
</head>
<body class="${page.part}">
<header>
<a class="skip" href="#page-content">Skip to the content</a>
<button class="menu" aria-label="Menu" aria-expanded="false" aria-controls="page-sidebar">${ICONS.menu}</button>
<a class="brand" href="${inSite(FRONT)}"><img src="${inSite('assets/logo.svg')}" alt="" width="26" height="26">Paretian</a>
<nav aria-label="Parts">${tabs}</nav>
<button class="find" aria-label="Search" aria-keyshortcuts="/">${ICONS.search}<span>Search</span><kbd aria-hidden="true">/</kbd></button>
<button class="theme" aria-label="Switch between light and dark">${ICONS.theme}</button>
</header>
<div class="columns">
<nav class="sidebar" id="page-sidebar" aria-label="Pages">${tabs}${each(groups, (group) => groupHtml(group, page))}</nav>
<main id="page-content">
${page.html}
${neighboursHtml(page, groups)}
</main>
${outlineHtml(page)}
</div>
<dialog aria-label="Search" closedby="any">
<form method="dialog"><input type="search" aria-label="Search the manual and the reference" placeholder="Search the manual and the reference" autocomplete="off" spellcheck="false"><button>Close</button></form>
<p role="status"></p>
<ol></ol>
</dialog>
</body>
</html>
`;
  const toRoot = '../'.repeat(page.path.split('/').length - 1);
  return document.replace(/ (href|src)="site:/g, ` $1="${toRoot}`);
}
