// Lists the built command's arguments and flags, with what each allows and its default.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { umbrella } from '../workspace.mjs';

const load = (path) => import(pathToFileURL(join(umbrella.folder, 'dist', path)).href);
const { createProgram } = await load('cli/program.js');
const { registry } = await load('index.js');

const silent = { write() {} };
const newProgram = () => createProgram({ stdout: silent, stderr: silent });

/** A subcommand gains its flags only when it is called, so this asks for its help. */
async function configured(...words) {
  const program = newProgram();
  await program.parseAsync([...words, '--help'], { from: 'user' }).catch((error) => {
    if (error.exitCode !== 0) throw error;
  });
  return program.commands.find((command) => command.name() === words[0]);
}

function lineOf({ flags, description, hidden }) {
  // The help of a flag ends with its range and default in brackets; the prose may be reworded.
  const facts = /[.?] \((.*)\)$/.exec(description)?.[1];
  const note = hidden && !description ? 'refused, with advice' : facts;
  return `  ${flags}${note ? `  (${note})` : ''}`;
}

const linesOf = (command) => command.options.map(lineOf);
const section = (title, lines) => [title, ...lines].join('\n');

export async function flagSnapshot() {
  const program = newProgram();
  const sections = [section(`paretian ${program.usage()}`, linesOf(program))];
  for (const name of program.commands.map((command) => command.name())) {
    const command = await configured(name);
    sections.push(section(`paretian ${name} ${command.usage()}`, linesOf(command)));
  }
  const common = linesOf(await configured('estimate'));
  for (const name of registry
    .list()
    .map((estimator) => estimator.name)
    .sort()) {
    const own = linesOf(await configured('estimate', name)).filter(
      (line) => !common.includes(line),
    );
    sections.push(section(`paretian estimate ${name}`, own));
  }
  return `${sections.join('\n\n')}\n`;
}
