/** A page before it is put in the site's frame. */
export interface Page {
  /** From the site's root. */
  readonly path: string;
  readonly title: string;
  /** Decides the tab that is marked and the sidebar; the front page has neither. */
  readonly part: 'front' | 'manual' | 'catalogue' | 'reference';
  readonly html: string;
}

export interface NavigationLink {
  readonly path: string;
  readonly title: string;
}

export interface NavigationGroup {
  readonly title: string;
  readonly links: readonly NavigationLink[];
}

export const FRONT = 'index.html';
export const CATALOGUE = 'catalogue.html';
export const REFERENCE = 'reference/index.html';
export const DEMO = 'demo/index.html';

/** The page that shows a file of the repository. */
export function pageOfFile(file: string): string {
  if (file === 'docs/index.md' || file === 'README.md') return FRONT;
  const manual = /^docs\/([^/]+)\.md$/.exec(file);
  if (manual) return `manual/${manual[1]}.html`;
  const readme = /^packages\/([^/]+)\/README\.md$/.exec(file);
  return readme ? `reference/${readme[1]}.html` : `files/${file}.html`;
}
