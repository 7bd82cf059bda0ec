import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { invocation } from '../../invocation.mjs';

// A user's shell has neither the checkout's tools nor what `npm run` says about the checkout.
const FROM_NPM_RUN =
  /^(npm_(package_|lifecycle_|command|config_(local_prefix|loglevel|user_agent))|INIT_CWD|NODE_PATH)/;
const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_NPM_RUN.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(`node_modules${sep}.bin`))
    .join(delimiter),
  NO_COLOR: '1',
};

/** Runs a command as a user would, and returns what it prints. A failure throws all its output. */
export async function run(cwd, command, words, env = {}) {
  const { file, args, shell } = invocation(command, words);
  const options = { cwd, shell, env: { ...userEnv, ...env }, maxBuffer: Infinity };
  try {
    return (await promisify(execFile)(file, args, options)).stdout;
  } catch (cause) {
    // eslint-disable-next-line preserve-caught-error -- the cause would print the output twice
    throw new Error(`In ${cwd}: ${cause.message}\n${cause.stdout}`);
  }
}

/** Makes an empty project, and installs into it with npm. */
export async function installInto(folder, specs) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  await npmInstall(folder, specs);
}

export const npmInstall = (folder, specs) =>
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs]);
