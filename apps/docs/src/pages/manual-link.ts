import { slug } from 'github-slugger';
import { link } from '../markdown.js';
import { placeOfFile } from '../page.js';
import type { Chapter } from './manual.js';

/**
 * A link to where the manual describes an estimator: where its name in code type is linked to, or else the
 * page that names it most, at the heading of that name if there is one. The pages that its package's
 * README recommends come first, since tables of speed or of other tools name everything.
 */
export function manualLinkOf(
  [name, exportName]: readonly [string, string],
  chapters: readonly Chapter[],
  readme: string,
): string | undefined {
  const ownLink = new RegExp(`\\[\`(?:${name}|${exportName})\`\\]\\(([\\w-]+\\.md)?(#[^)]+)?\\)`);
  const mention = new RegExp(`\`(${name}|${exportName})\`|\\b${exportName}\\.estimate\\(`, 'g');
  const mentions = ({ text }: Chapter) => text.match(mention)?.length ?? 0;
  const isRecommended = ({ file }: Chapter) => Number(readme.includes(file));
  const ranked = chapters
    .filter((chapter) => mentions(chapter) > 0)
    .sort((a, b) => isRecommended(b) - isRecommended(a) || mentions(b) - mentions(a));

  for (const chapter of ranked) {
    const found = ownLink.exec(chapter.text);
    if (!found) continue;
    const path = found[1] ? placeOfFile(`docs/${found[1]}`) : chapter.path;
    const target = chapters.find((other) => other.path === path);
    if (target) return link(path + (found.at(2) ?? ''), target.title);
  }

  const best = ranked.at(0);
  if (!best) return undefined;
  const hasHeading = best.text.match(/(?<=^##+ ).*/gm)?.some((title) => slug(title) === name);
  return link(hasHeading ? `${best.path}#${name}` : best.path, best.title);
}
