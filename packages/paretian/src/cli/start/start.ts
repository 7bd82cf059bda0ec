import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openBundle } from './bundle.js';

export { workIn } from './thread.js';

interface Runner {
  readonly run: (argv: readonly string[]) => Promise<number>;
}

/**
 * A plugin imports the installed modules, and must share their classes, symbols and weak maps with
 * the command. A stack trace is to name their files.
 */
const NEEDS_MODULES = /^--(plugin|debug)(=|$)/;
const ASKS_FOR_HELP = /^(-h|--help)$/;
/** As Node ends a program whose top-level await can never settle. */
const UNSETTLED = 13;

/** Runs the command from its bundle in `dist`, or from the modules where the bundle will not do. */
export async function start(dist: string, argv: readonly string[]): Promise<void> {
  process.exitCode = UNSETTLED;
  if (argv.some((word) => NEEDS_MODULES.test(word))) {
    const { run } = (await import(pathToFileURL(join(dist, 'cli/run.js')).href)) as Runner;
    process.exitCode = await run(argv);
    return;
  }
  // Each subcommand has a cache of the functions that it runs, and help runs few of them.
  const isWork =
    /^[a-z]+$/.test(argv.at(0) ?? '') && !argv.some((word) => ASKS_FOR_HELP.test(word));
  const bundle = openBundle(resolve(dist), isWork ? argv[0] : 'help');
  const { run } = (await bundle.load('./run.js')) as Runner;
  process.exitCode = await run(argv);
  if (process.exitCode === 0) bundle.keepCode();
}
