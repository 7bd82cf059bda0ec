/** A page as Markdown, for VitePress. Its links start at the site's root. */
export interface Page {
  /** From the site's root. */
  readonly path: string;
  readonly text: string;
}

export interface NavigationLink {
  readonly text: string;
  readonly link: string;
}

export interface NavigationGroup {
  readonly text: string;
  readonly items: NavigationLink[];
}

/** The sidebars. */
export interface Navigation {
  readonly manual: NavigationGroup[];
  readonly reference: NavigationGroup[];
}

export const FRONT = 'index.md';
export const CATALOGUE = 'catalogue.md';
export const LAWS_AND_MODELS = 'laws-and-models.md';
export const REFERENCE = 'reference/index.md';
export const DEMO = 'demo/index.html';

/** Where the site has a file of the repository. */
export function placeOfFile(file: string): string {
  if (file === 'docs/index.md' || file === 'README.md') return FRONT;
  const manual = /^docs\/([^/]+\.md)$/.exec(file);
  if (manual) return `manual/${manual[1]}`;
  const readme = /^packages\/([^/]+)\/README\.md$/.exec(file);
  return readme ? `reference/${readme[1]}.md` : `files/${file}`;
}
