import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { Parser } from 'htmlparser2';

function scan(html: string) {
  const ids: string[] = [];
  const addresses: { address: string; isLoaded: boolean }[] = [];
  const formulaErrors: string[] = [];
  new Parser({
    onopentag(tag, { id, href, src, title = '', class: kind }: Partial<Record<string, string>>) {
      if (kind?.includes('katex-error')) formulaErrors.push(title);
      if (id !== undefined) ids.push(id);
      const address = href ?? src;
      if (address !== undefined) addresses.push({ address, isLoaded: tag !== 'a' });
    },
  }).end(html);
  return { ids, addresses, formulaErrors };
}

/**
 * The faults of the given pages of a built site: bad formulas, dead links and anchors, addresses that would break
 * under another base path, and anything loaded from another host. Links to other hosts are not tried.
 */
export function checkLinks(site: string, pages: readonly string[]): string[] {
  const files = new Set(
    readdirSync(site, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => relative(site, join(parentPath, name)).replaceAll(sep, '/')),
  );
  const scans = new Map(pages.map((page) => [page, scan(readFileSync(join(site, page), 'utf8'))]));

  function faultOf(page: string, address: string, isLoaded: boolean): string | undefined {
    if (address.startsWith('data:')) return undefined;
    if (/^([a-z]+:|\/\/)/i.test(address)) return isLoaded ? 'request to another host' : undefined;
    if (address.startsWith('/')) return 'absolute link';
    const [path, anchor = ''] = address.split('#').map(decodeURIComponent);
    const target = path ? posix.join(posix.dirname(page), path) : page;
    if (!files.has(target)) return 'dead link';
    return anchor && scans.get(target)?.ids.includes(anchor) === false ? 'dead anchor' : undefined;
  }

  return [...scans].flatMap(([page, { ids, addresses, formulaErrors }]) => [
    ...ids.filter((id, at) => ids.indexOf(id) < at).map((id) => `${page}: repeated anchor #${id}`),
    ...formulaErrors.map((error) => `${page}: bad formula ${error}`),
    ...addresses.flatMap(({ address, isLoaded }) => {
      const fault = faultOf(page, address, isLoaded);
      return fault ? [`${page}: ${fault} ${address}`] : [];
    }),
  ]);
}
