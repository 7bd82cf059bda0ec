import {
  ParetianError,
  resolveOptions,
  serialize,
  sharedOptions,
  type FamilyLaw,
} from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addFlags } from '../flags.js';
import { addLawFlags } from '../laws.js';
import { printNote } from '../output.js';
import { progressLine, type ProgressLine } from '../progress.js';
import { loadRegistry } from '../registry.js';
import { streamToOutput } from '../stream.js';
import { DECIMAL } from '../values.js';
import { checkOutputFile, writeOutputFile } from '../write-file.js';

const OPTIONS = {
  n: { type: 'integer', help: 'How many values to draw.', default: 1000, min: 1 },
  seed: sharedOptions.seed,
  out: { type: 'text', help: 'The file to write, in place of standard output.' },
} as const;

const EXAMPLES = `
Examples:
  paretian sample --alpha 1.5 --beta 0.3 -n 5000 --seed 7
  paretian sample student --degrees-of-freedom 3 -n 1e7 --out draws.txt
  paretian sample pareto --alpha 2 | paretian analyze -`;

/** Draws held at a time. */
const BATCH = 8192;
/** Draws that show whether a law can be drawn in batches. */
const PROBE = 64;

export async function configure(command: Command, { io, plugins }: Context): Promise<void> {
  const families = (await loadRegistry(plugins)).laws();
  command.argument('[law]', 'One of the laws below; stable by default.');
  const given = addFlags(command, 'Options:', { name: 'sample', options: OPTIONS });
  command.option('--json', 'Print JSON with the law and the seed, in place of one value a line.');
  const makeLaw = addLawFlags(command, families, io);

  command.addHelpText('after', EXAMPLES).action(async (name: string | undefined = 'stable') => {
    if (DECIMAL.test(name)) {
      throw new ParetianError('invalid-option', `Give the number of values as -n ${name}.`);
    }
    const law = makeLaw(name);
    const { n, seed, out } = resolveOptions('sample', OPTIONS, given);
    // A progress line would get between the values on a terminal.
    const progress = out === undefined ? undefined : progressLine(io.stderr, 'Drawing');
    const draws = batches(law, n, seed, progress);
    const heading = { schemaVersion: 1, law: name, parameters: law.parameters, n, seed };
    const text = command.opts().json === true ? asJson(heading, draws) : asLines(draws);
    if (out === undefined) return streamToOutput(io.stdout, text);
    checkOutputFile(out);
    try {
      await writeOutputFile(out, text);
    } finally {
      progress?.clear();
    }
    printNote(io, `Wrote ${out}`);
  });
}

/** Together the batches are `law.sample(n, { seed })`. */
function* batches(law: FamilyLaw, n: number, seed: number, progress?: ProgressLine) {
  const whole = n > BATCH && canContinue(law, seed) ? undefined : law.sample(n, { seed });
  const next = continuing(law, seed);
  for (let done = 0; done < n; done += BATCH) {
    progress?.update({ done, total: n });
    yield whole?.slice(done, done + BATCH) ?? next(Math.min(BATCH, n - done));
  }
}

/** Draws from one generator that runs on from call to call. */
function continuing(law: FamilyLaw, seed: number): (count: number) => Float64Array {
  const generator = createRandom(seed);
  const random = () => generator.uniform();
  return (count) => law.sample(count, { random });
}

/** A law with a generator of its own, or whose values depend on earlier ones, is drawn at once. */
function canContinue(law: FamilyLaw, seed: number): boolean {
  const next = continuing(law, seed);
  try {
    return [...next(PROBE), ...next(PROBE)].join() === law.sample(2 * PROBE, { seed }).join();
  } catch {
    return false;
  }
}

function* asLines(draws: Iterable<Float64Array>) {
  for (const batch of draws) yield `${batch.join('\n')}\n`;
}

function* asJson(heading: object, draws: Iterable<Float64Array>) {
  let before = `${serialize(heading).slice(0, -1)},"values":[`;
  for (const batch of draws) {
    yield before + serialize(batch).slice(1, -1);
    before = ',';
  }
  yield ']}\n';
}
