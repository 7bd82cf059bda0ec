import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { entryPointsOf } from '../src/reference/entry-points.js';
import { umbrellaSpecifier, withUmbrellaImports } from '../src/reference/umbrella-imports.mjs';

test('imports are merged by subpath, and others stay', () => {
  const example = `import { readFile } from 'node:fs/promises';
import { pareto } from '@paretian/laws';
import { drawFigure } from '@paretian/report/charts';
import type { Sample } from '@paretian/core';
import {
  hill as h,
  pareto,
} from '@paretian/tail-index';
import { gamma } from '@paretian/numerics';
`;
  expect(withUmbrellaImports(example)).toBe(`import { readFile } from 'node:fs/promises';
import { pareto, type Sample, hill as h } from 'paretian';
import { drawFigure } from 'paretian/charts';
import { gamma } from 'paretian/numerics';
`);
});

test('a module that an example resolves is one that the install has', () => {
  expect(withUmbrellaImports("import.meta.resolve('@paretian/analysis')")).toBe(
    "import.meta.resolve('paretian')",
  );
});

test('a declaration file keeps its own imports', () => {
  const file = (specifier) =>
    `import { a } from '@paretian/core';\n/**\n * import { b } from '${specifier}';\n */\n`;
  expect(withUmbrellaImports(file('@paretian/data/node'), 'comments')).toBe(file('paretian/node'));
});

test.each(entryPointsOf(fileURLToPath(new URL('../../..', import.meta.url))))(
  'the umbrella has every name of $specifier',
  async ({ specifier }) => {
    const umbrella = await import(umbrellaSpecifier(specifier));
    expect(Object.keys(await import(specifier)).filter((name) => !(name in umbrella))).toEqual([]);
  },
);
