import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createRegistry } from 'paretian';
import { expect, onTestFinished, test } from 'vitest';
import { checkLinks } from '../src/check-links.js';
import { writeSources } from '../src/sources.js';

const exports = {
  '.': { default: './dist/index.js' },
  './extra': { default: './dist/extra/index.js' },
};
const SOUND = {
  'README.md': '# Toy',
  'tsconfig.json': '{ "compilerOptions": { "types": [], "lib": ["es5"] } }',
  'docs/examples/data.csv': '1',
  'docs/index.md': '# Toy\n\n## Start\n\n- [One](one.md): the first page\n',
  'docs/one.md':
    '# One\n\n## Part\n\n$x^2$ and [a link](one.md#part), `f[0](x)` and [data](examples/data.csv).\n',
  'packages/toy/package.json': JSON.stringify({ name: 'toy', description: 'A toy', exports }),
  'packages/toy/src/index.ts':
    '/**\n * Two.\n *\n * ```math\n * 1+1\n * ```\n */\nexport const two = 2;',
  'packages/toy/src/extra/index.ts': '/** Three. */\nexport const three = 3;',
};

function folderOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'paretian-docs-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return root;
}

async function write(changes = {}) {
  const root = folderOf({ ...SOUND, ...changes });
  const out = join(root, 'out');
  const faults = await writeSources({
    root,
    out,
    registry: createRegistry(),
    exportNameOf: () => undefined,
    figure: '',
  });
  return { faults, read: (page) => readFileSync(join(out, page), 'utf8') };
}

test('a sound repository gives its pages, with their formulas, subpaths and files', async () => {
  const { faults, read } = await write();
  expect(faults).toEqual([]);
  expect(read('manual/one.md')).toContain(
    '[a link](./one.md#part), `f[0](x)` and [data](./../files/docs/examples/data.csv)',
  );
  expect(read('public/files/docs/examples/data.csv')).toBe('1');
  expect(read('reference/toy.md')).toContain('```math\n1+1\n```');
  expect(read('reference/toy-extra.md')).toContain('{#three}');
});

test('each kind of fault in the source is reported, with its place', async () => {
  const { faults } = await write({
    'docs/stray.md': '# Stray',
    'packages/toy/src/index.ts': '/** See {@link absent}. */\nexport function two() {}',
    'packages/toy/src/extra/index.ts': 'export const three = 3;',
  });
  const expected = [
    'docs/stray.md: is missing from docs/index.md',
    'packages/toy/src/extra/index.ts: the export three is undocumented',
    'packages/toy/src/index.ts: the export two has no example',
    'Failed to resolve link to "absent"',
  ];
  for (const fault of expected) expect(faults.join('\n')).toContain(fault);
  expect(faults).toHaveLength(expected.length);
});

test('each kind of fault in a built page is reported', () => {
  const site = folderOf({
    'one.html': `<h1 id="a"></h1><h2 id="a"></h2><span class="katex-error" title="x^"></span>
<a href="one.html#a"></a><a href="gone.html"></a><a href="#nowhere"></a><a href="/root"></a>
<img src="https://example.invalid/d.png">`,
  });
  expect(checkLinks(site, ['one.html'])).toEqual([
    'one.html: repeated anchor #a',
    'one.html: bad formula x^',
    'one.html: dead link gone.html',
    'one.html: dead anchor #nowhere',
    'one.html: absolute link /root',
    'one.html: request to another host https://example.invalid/d.png',
  ]);
});
