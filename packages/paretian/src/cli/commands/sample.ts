import { ParetianError, resolveOptions, serialize, sharedOptions } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addFlags } from '../flags.js';
import { addLawFlags, type NamedLaw } from '../laws.js';
import { printNote } from '../output.js';
import { progressLine, type ProgressLine } from '../progress.js';
import { streamToFile, streamToOutput } from '../stream.js';
import { DECIMAL } from '../values.js';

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

export function configure(command: Command, { io }: Context): Promise<void> {
  command.argument('[law]', 'One of the laws below; stable by default.');
  const given = addFlags(command, 'Options:', { name: 'sample', options: OPTIONS });
  command.option('--json', 'Print JSON with the law and the seed, in place of one value a line.');
  const makeLaw = addLawFlags(command);

  command.addHelpText('after', EXAMPLES).action(async (name: string | undefined = 'stable') => {
    if (DECIMAL.test(name)) {
      throw new ParetianError('invalid-option', `Give the number of values as -n ${name}.`);
    }
    const law = makeLaw(name);
    const { n, seed, out } = resolveOptions('sample', OPTIONS, given);
    // A progress line would get between the values on a terminal.
    const progress = out === undefined ? undefined : progressLine(io.stderr, 'Drawing');
    const draws = batches(law, n, seed, progress);
    const heading = { schemaVersion: 1, law: name, parameters: law.toJSON(), n, seed };
    const text = command.opts().json === true ? asJson(heading, draws) : asLines(draws);
    if (out === undefined) return streamToOutput(io.stdout, text);
    try {
      await streamToFile(out, text);
    } finally {
      progress?.clear();
    }
    printNote(io, `Wrote ${out}`);
  });
  return Promise.resolve();
}

/** One generator runs through all batches, so together they are `law.sample(n, { seed })`. */
function* batches(law: NamedLaw, n: number, seed: number, progress?: ProgressLine) {
  const generator = createRandom(seed);
  const random = () => generator.uniform();
  for (let done = 0; done < n; done += BATCH) {
    progress?.update({ done, total: n });
    yield law.sample(Math.min(BATCH, n - done), { random });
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
