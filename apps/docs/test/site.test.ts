import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildSite } from '../src/site.js';

const exports = {
  '.': { default: './dist/index.js' },
  './extra': { default: './dist/extra/index.js' },
};
const SOUND = {
  'README.md': '# Toy',
  'tsconfig.json': '{ "compilerOptions": { "types": [], "lib": ["es5"] } }',
  'demo/index.html': '',
  'docs/index.md': '# Toy\n\n## Start\n\n- [One](one.md): the first page\n',
  'docs/one.md': '# One\n\n## Part\n\n$x^2$ and [a link](one.md#part).\n',
  'packages/toy/package.json': JSON.stringify({ name: 'toy', description: 'A toy', exports }),
  'packages/toy/src/index.ts':
    '/**\n * Two.\n *\n * ```math\n * 1+1\n * ```\n */\nexport const two = 2;',
  'packages/toy/src/extra/index.ts': '/** Three. */\nexport const three = 3;',
};

async function build(changes = {}) {
  const root = mkdtempSync(join(tmpdir(), 'paretian-docs-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries({ ...SOUND, ...changes })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const out = join(root, 'out');
  const faults = await buildSite({
    root,
    out,
    demo: join(root, 'demo'),
    estimators: [],
    figure: '',
  });
  return { faults, read: (page) => readFileSync(join(out, page), 'utf8') };
}

test('a sound repository builds, with its formulas and subpaths', async () => {
  const { faults, read } = await build();
  expect(faults).toEqual([]);
  expect(read('manual/one.html')).toContain('<msup>');
  expect(read('reference/toy.html')).toContain('katex-display');
  expect(read('reference/toy-extra.html')).toContain('id="three"');
});

test('each kind of fault is reported, with its place', async () => {
  const { faults } = await build({
    'docs/one.md':
      '# One\n\n$\\nope$ [a](gone.md) [b](#nowhere) [c](/root) ![d](https://example.invalid/d.png)',
    'docs/stray.md': '# Stray',
    'packages/toy/src/index.ts': '/** Is $x^$, see {@link absent}. */\nexport const two = 2;',
    'packages/toy/src/extra/index.ts': 'export const three = 3;',
  });
  const expected = [
    'docs/stray.md: is missing from docs/index.md',
    'packages/toy/src/extra/index.ts: the export three is undocumented',
    'docs/one.md: bad formula',
    'packages/toy/src/index.ts (two): bad formula',
    'Failed to resolve link to "absent"',
    'manual/one.html: dead link ../manual/gone.html',
    'manual/one.html: dead anchor #nowhere',
    'manual/one.html: absolute link /root',
    'manual/one.html: request to another host',
  ];
  for (const fault of expected) expect(faults.join('\n')).toContain(fault);
  expect(faults).toHaveLength(expected.length);
});
