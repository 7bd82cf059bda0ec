// VitePress builds for one base path. The site is built for a stand-in, which is then taken out: the
// pages get relative addresses, and the scripts ask the page where the site is.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

export const STAND_IN = '/stand-in-base/';

function portablePage(html: string, toRoot: string): string {
  const opening = `<script>window.siteBase=new URL('${toRoot}',location).pathname;
document.documentElement.classList.toggle('from-disk',location.protocol==='file:')</script>`;
  return (
    html
      .replace('<title>', `${opening}<title>`)
      .replace(new RegExp(` (href|src)="${STAND_IN}`, 'g'), ` $1="${toRoot}`)
      // A disk shows no index for a folder.
      .replace(/ href="(\.[^"#]*\/)(?=["#])/g, ' href="$1index.html')
      .replace(/<\/script>\s*<\/body>/, ';__VP_SITE_DATA__.base=siteBase$&')
  );
}

function portableScript(code: string, file: string): string {
  // The search index is one string, in which each entry has its address.
  if (file.includes('@localSearchIndex')) {
    return code.replace(/export\s*\{\s*(\w+) as default\s*\}/, (_, index: string) => {
      return `export default ${index}.replaceAll("${STAND_IN}",siteBase)`;
    });
  }
  return code.replaceAll(`"${STAND_IN}"`, '(siteBase)');
}

/** Makes a built site work under any path, and readable from a disk. Returns its pages. */
export function makePortable(site: string): string[] {
  // A host serves this page at any depth, where no relative address holds.
  rmSync(join(site, '404.html'), { force: true });
  const files = readdirSync(site, { recursive: true, encoding: 'utf8' }).map((file) =>
    file.replaceAll(sep, '/'),
  );
  for (const file of files) {
    const toRoot = '../'.repeat(file.split('/').length - 1) || './';
    const edit = (change: (text: string) => string) => {
      writeFileSync(join(site, file), change(readFileSync(join(site, file), 'utf8')));
    };
    if (file.endsWith('.html')) edit((html) => portablePage(html, toRoot));
    if (file.endsWith('.js')) edit((code) => portableScript(code, file));
    if (file.endsWith('.css')) edit((styles) => styles.replaceAll(STAND_IN, toRoot));
  }
  return files.filter((file) => file.endsWith('.html'));
}
