import type { Block } from './collect.js';

const START = 'paretian analyze sp500-2000.csv --column adjclose --transform log-returns';

const wordsOf = (text) =>
  [...text.matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g)].map((match) => match[1] ?? match[2] ?? match[3]);

/** The arguments of each call of `paretian` in a pipeline. */
function callsOf(line) {
  return line
    .replace(/\s+#.*/, '')
    .replace(/^npm (run -s paretian --)/, 'paretian')
    .split(' | ')
    .map(wordsOf)
    .filter(([program]) => ['paretian', 'npx'].includes(program))
    .map((words) => words.slice(words.indexOf('paretian') + 1));
}

/**
 * The command lines of a shell block, or that of a transcript: a text block that starts with `$ `,
 * whose other lines must be in the output. A line `…` stands for those left out.
 */
export function commandsOf({ file, line, language, code }: Block) {
  const lines = code.replaceAll('\\\n', ' ').trimEnd().split('\n');
  const command = (text, shown = []) => ({
    title: `${file}:${line} ${text}`,
    calls: callsOf(text),
    shown,
  });
  if (code.startsWith('$ ')) {
    const shown = lines.slice(1).filter((text) => text !== '…');
    return [command(lines[0].slice(2).replace(/^npm start$/, START), shown)];
  }
  if (!['sh', 'bash', 'shell'].includes(language)) return [];
  return lines.map((text) => command(text)).filter(({ calls }) => calls.length > 0);
}
