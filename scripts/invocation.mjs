// Imports nothing that is installed, since run.mjs needs it in a fresh clone.

/** Quotes a word so that cmd.exe, and then the program that it starts, read it as it is. */
function quoted(word) {
  if (/^[\w./:@-]+$/.test(word)) return word;
  // Backslashes are doubled before a quote. A % can be escaped only outside quotes.
  const escaped = word.replace(/(\\+)(?=["%]|$)/g, '$1$1').replaceAll('"', '""');
  return `"${escaped.replaceAll('%', '"^%"')}"`;
}

/** What to spawn. On Windows the tools are .cmd files, which need a shell and so quoted words. */
export function invocation(command, args, platform = process.platform) {
  if (platform !== 'win32' || /\.exe$/i.test(command)) return { file: command, args, shell: false };
  return { file: [command, ...args].map(quoted).join(' '), args: [], shell: true };
}
