// Joins the compiled command and the library into `dist/command`, since loading their hundreds of
// modules takes longer than most runs. V8's code cache serves scripts only, so the result is one
// script, in which each of esbuild's chunks is a function that runs when it is first imported.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { chunkAsFunction } from './chunk-as-function.mjs';

/** The libraries that a plain run on CSV or Parquet needs. The others stay where they are installed. */
const INLINED = /^(commander|csv-parse|fft\.js|hyparquet|hysnappy)(\/|$)/;
const NOT_ASCII = /[\u0080-\uffff]/g;
const OWN = /^(@paretian\/|\.)/;

const withSlashes = (path) => path.replaceAll(sep, '/');

function packageOf(path) {
  const file = join(path, 'package.json');
  const manifest = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  return manifest.name ? { ...manifest, folder: path } : packageOf(dirname(path));
}

/** A module keeps the URL of its own file, by which it finds a worker's file or its manifest. */
function withOwnUrl(source, path) {
  if (!source.includes('import.meta.url')) return source;
  const { name, folder } = packageOf(dirname(path));
  const place = JSON.stringify([name, withSlashes(relative(join(folder, 'dist'), path))]);
  return source.replaceAll('import.meta.url', `$host.urlOf(...${place})`);
}

/** An escape would change the raw text of a template, so such templates become plain strings. */
async function withPlainRawText(source) {
  if (!source.includes('.raw') || source.search(NOT_ASCII) < 0) return source;
  return (await transform(source, { supported: { 'template-literal': false } })).code;
}

/** ASCII is read without decoding. esbuild escapes all but regular expressions and templates. */
const inAscii = (code) =>
  code.replace(NOT_ASCII, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const forScript = {
  name: 'for-script',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: 'lazy' }));
    onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      kind === 'entry-point' || OWN.test(path) || INLINED.test(path) ? null : { external: true },
    );
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `module.exports = $host.builtIn(${JSON.stringify(path)});`,
    }));
    // The bundle runs no plugins, so the threads of its studies can run from it too.
    onLoad({ filter: /[\\/]node[\\/]worker-file\.js$/ }, () => ({
      contents: `export const workerFile = () => $host.urlOf('paretian', 'command/thread.cjs');`,
    }));
    onLoad({ filter: /\.js$/ }, async ({ path }) => ({
      contents: await withPlainRawText(withOwnUrl(readFileSync(path, 'utf8'), path)),
    }));
  },
};

/** The notices that the licences of the inlined libraries ask a copy to carry. */
function licencesOf(inputs, folder) {
  const libraries = inputs
    .filter((path) => path.includes('node_modules/') && !path.includes('@paretian/'))
    .map((path) => packageOf(dirname(join(folder, path))));
  return [...new Map(libraries.map((library) => [library.name, library])).values()]
    .map(({ name, version, folder }) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      const text = readFileSync(join(folder, file ?? 'README.md'), 'utf8');
      return `${name} ${version}\n\n${file ? text : text.slice(text.search(/^#+ licen[cs]e/im))}`;
    })
    .join('\n\n');
}

/** Writes `dist/command` in the folder of the package `paretian`, whose `dist` is compiled. */
export async function bundleCommand(folder) {
  const dist = join(folder, 'dist');
  const settings = {
    absWorkingDir: folder,
    bundle: true,
    platform: 'node',
    target: 'es2023',
    tsconfigRaw: {},
    logLevel: 'error',
    write: false,
  };
  const { outputFiles, metafile } = await build({
    ...settings,
    entryPoints: {
      run: join(dist, 'cli/run.js'),
      'built-ins': join(dist, 'node/built-ins.js'),
      worker: join(
        realpathSync(join(folder, 'node_modules/@paretian/study')),
        'dist/node/worker.js',
      ),
    },
    outdir: folder,
    format: 'esm',
    splitting: true,
    metafile: true,
    plugins: [forScript],
  });
  const chunks = outputFiles.map(({ path, text }) => {
    const name = basename(path);
    const imported = metafile.outputs[name].imports.map(({ path }) => path);
    return `"./${name}": ${chunkAsFunction(text, imported)}`;
  });
  const script = inAscii(`"use strict";({\n${chunks.join(',\n')}\n})`);
  // V8 itself compares only the length of a script with that for which a cache was made.
  const hash = createHash('sha256').update(script).digest('hex');
  const starter = await build({
    ...settings,
    entryPoints: [join(dist, 'cli/start/start.js')],
    format: 'cjs',
  });

  const write = (name, text) => writeFileSync(join(dist, 'command', name), text);
  rmSync(join(dist, 'command'), { recursive: true, force: true });
  mkdirSync(join(dist, 'command'));
  write('bundle.cjs', `// ${hash}\n${script}\n`);
  write('start.cjs', starter.outputFiles[0].text);
  write('thread.cjs', "module.exports = require('./start.cjs').workIn(__dirname);\n");
  // pnpm leaves the workspace's licence out of a tarball that has any file named like one.
  write('NOTICES.txt', licencesOf(Object.keys(metafile.inputs), folder));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundleCommand(process.cwd());
