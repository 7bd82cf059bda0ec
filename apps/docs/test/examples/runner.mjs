// Runs the jobs of jobs.json in the working folder, and writes what went wrong to outcome.json.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { statedResult } from './stated.mjs';

let faults = [];
let statedCount = 0;

globalThis.stated = (value, { comment, where }) => {
  statedCount++;
  if (!statedResult(comment)(value)) {
    faults.push(`${where} says "${comment}", but is ${inspect(value, { maxArrayLength: 8 })}`);
  }
  return value;
};

globalThis.statedError = (compute, { comment, where }) =>
  compute().then(
    () => faults.push(`${where} says "${comment}", but does not throw`),
    () => undefined,
  );

async function paretian(words) {
  const { main } = await import('../../../../packages/paretian/dist/cli/main.js');
  const output = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (output[name] += text) });
  const code = await main(words, { stdout: stream('stdout'), stderr: stream('stderr') });
  if (code !== 0) throw new Error(output.stderr);
  return output.stdout;
}

/** For a command that takes minutes: its words must be in its help. */
async function checkWords([subcommand, ...words]) {
  const help = await paretian([subcommand, '--help']);
  const known = new Set(help.match(/[\w-]+/g));
  faults.push(...words.filter((word) => !known.has(word)).map((word) => `Unknown: ${word}`));
}

async function runCommand({ calls, shown }) {
  let output = '';
  copyFileSync('claims.csv', 'piped');
  for (const words of calls) {
    if (words[0] === 'reproduce') return checkWords(words);
    output = await paretian(words.map((word) => (word === '-' ? 'piped' : word)));
    writeFileSync('piped', output);
  }
  const printed = new Set(output.split('\n'));
  faults.push(...shown.filter((line) => !printed.has(line)).map((line) => `Not printed: ${line}`));
}

async function faultsOfEach(jobs, run) {
  const all = [];
  for (const job of jobs) {
    all.push((faults = []));
    await run(job).catch((error) => faults.push(String(error)));
  }
  return all;
}

const jobs = JSON.parse(readFileSync('jobs.json', 'utf8'));
// Commands go first, since an example may add to the registry of built-ins.
const commands = await faultsOfEach(jobs.commands, runCommand);
const modules = await faultsOfEach(jobs.modules, (file) => import(pathToFileURL(file).href));
writeFileSync('outcome.json', JSON.stringify({ commands, modules, statedCount }));
