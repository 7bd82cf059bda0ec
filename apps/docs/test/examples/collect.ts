import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../../..', import.meta.url));

/** A fenced block. `line` is where its code starts in `file`. */
export interface Block {
  file: string;
  line: number;
  language: string;
  code: string;
}

const filesIn = (folder, pattern, recursive = false) =>
  readdirSync(join(root, folder), { recursive, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name).replaceAll(sep, '/'));

const read = (file) => readFileSync(resolve(root, file), 'utf8').replaceAll('\r\n', '\n');
const lineAt = (text, index) => text.slice(0, index).split('\n').length;

function fencedBlocks(file, text, firstLine = 1): Block[] {
  return [...text.matchAll(/^ *```(\w*).*\n([^]*?)^ *```/gm)].map((match) => ({
    file,
    line: firstLine + lineAt(text, match.index),
    language: match[1].replace('typescript', 'ts').replace('javascript', 'js'),
    code: match[2],
  }));
}

/** An `@example` with no fence is TypeScript, as it is for typedoc. */
export function docCommentBlocks(file): Block[] {
  const source = read(file);
  return [...source.matchAll(/\/\*\*[^]*?\*\//g)].flatMap((comment) => {
    const text = comment[0].slice(0, -2).replace(/^ *\* ?/gm, '');
    const line = lineAt(source, comment.index);
    const unfenced = [...text.matchAll(/@example\b([^]*?)(?=\n@[a-z]|$)/g)]
      .filter(([, code]) => !code.includes('```'))
      .map(({ 1: code, index }) => ({
        file,
        line: line + lineAt(text, index) - 1,
        language: 'ts',
        code,
      }));
    return [...fencedBlocks(file, text, line), ...unfenced];
  });
}

export const isExample = ({ language }: Block) => ['ts', 'js'].includes(language);
export const needsBrowser = ({ code }: Block) => code.startsWith('// In a browser');

/** The blocks of the manual, the READMEs and the doc comments, of the files that match. */
export function collectBlocks(wanted: RegExp): Block[] {
  const packages = filesIn('packages', /^[^.]/);
  const folders = ['.', ...packages, ...filesIn('apps', /^[^.]/)];
  const pages = [
    ...folders.flatMap((folder) => filesIn(folder, /^README\.md$/)),
    ...filesIn('docs', /\.md$/),
  ];
  const sources = packages.flatMap((folder) => filesIn(`${folder}/src`, /\.ts$/, true));
  return [
    ...pages.filter((file) => wanted.test(file)).flatMap((file) => fencedBlocks(file, read(file))),
    ...sources.filter((file) => wanted.test(file)).flatMap(docCommentBlocks),
  ];
}
