import { gzipSync } from 'node:zlib';
import { ParetianError, readColumn, scanColumn, type Column, type ReadOptions } from 'paretian';
import { compareReaders } from './both-readers.js';
import { diceOf, type Dice } from './dice.js';
import { encode } from './encode.js';
import { anyOptions, damageBytes, damagedText, stretchedText } from './hostile.js';
import { largeJsonLines } from './json-lines.js';
import { knownTable } from './known-table.js';
import { damagedPackage } from './packed.js';

export type Family = 'known' | 'damaged' | 'packed' | 'long' | 'large' | 'json-lines';

export interface Outcome {
  /** `warned`: not the values meant, with a warning that names the guess. */
  verdict: 'read' | 'refused' | 'warned' | 'fault';
  /** What happened, and to which file. */
  detail: string;
}

const GUESSES = ['decimal-assumed', 'dates-unread'];
const REARRANGED = ['order-reversed', 'order-sorted'];
const LONG = 200_000;
/** A quarter of the length takes a quarter of the time if linear, a sixteenth if quadratic. */
const MAX_GROWTH = 9;
/** Shorter times say more about the machine than about the reader. */
const NOTICEABLE_MS = 400;

/** Long and large files are few, as each takes as long as hundreds of the others. */
export function familyOf(index: number): Family {
  if (index % 50 === 49) return 'long';
  if (index % 25 === 12) return 'large';
  if (index % 50 === 24) return 'json-lines';
  return (['known', 'damaged', 'packed'] as const)[index % 3];
}

/** Makes the case of this seed and index, reads it and judges the result. */
export function runCase(seed: number, index: number): Promise<Outcome> {
  const run = {
    known: runKnown,
    damaged: runDamaged,
    packed: runPacked,
    long: runLong,
    large: compareReaders,
    'json-lines': (dice: Dice) => compareReaders(dice, largeJsonLines),
  }[familyOf(index)];
  return run(diceOf(seed, index));
}

async function runKnown(dice: Dice): Promise<Outcome> {
  const { text, options, expected } = knownTable(dice);
  const source = inChunks(dice, encode(dice, text));
  const file = describe(text, options);
  const outcome = await judge(readColumn(source, options), file, expected);
  return outcome.verdict === 'fault'
    ? outcome
    : ((await compareRoutes(text, options, file)) ?? outcome);
}

async function runDamaged(dice: Dice): Promise<Outcome> {
  const text = damagedText(dice);
  const options = anyOptions(dice);
  const whole = dice.chance(0.03) ? gzipSync(text) : encode(dice, text);
  const bytes = dice.chance(0.2) ? damageBytes(dice, whole) : whole;
  const file = describe(text, options);
  const outcome = await judge(readColumn(inChunks(dice, bytes), options), file);
  return outcome.verdict === 'fault'
    ? outcome
    : ((await compareRoutes(bytes, options, file)) ?? outcome);
}

async function runPacked(dice: Dice): Promise<Outcome> {
  const { name, bytes, options } = damagedPackage(dice);
  const source = dice.chance(0.5) ? new Blob([new Uint8Array(bytes)]) : inChunks(dice, bytes);
  return judge(readColumn(source, options), `${name} ${JSON.stringify(options)}`);
}

/** A stream must give what a full reading gives in the file's order, and refuse all else. */
async function compareRoutes(
  source: string | Uint8Array,
  options: ReadOptions,
  file: string,
): Promise<Outcome | undefined> {
  const refusal = (error: unknown) =>
    error instanceof ParetianError ? 'a refusal' : String(error);
  const held = await readColumn(source, options).then(
    ({ values, warnings }) =>
      warnings.some(({ code }) => REARRANGED.includes(code)) ? 'a refusal' : values.join(),
    refusal,
  );
  const blocks: number[][] = [];
  const onValues = (block: Float64Array) => blocks.push([...block]);
  const streamed = await scanColumn(source, { ...options, ordered: true, onValues }).then(
    () => blocks.flat().join(),
    refusal,
  );
  if (streamed === held) return undefined;
  const detail = `the stream gave ${streamed.slice(0, 80)} for ${held.slice(0, 80)}: ${file}`;
  return { verdict: 'fault', detail };
}

async function runLong(dice: Dice): Promise<Outcome> {
  const textOf = stretchedText(dice);
  const options = anyOptions(dice);
  const file = describe(textOf(24), options);
  const timed = async (length: number) => {
    const text = textOf(length);
    const start = process.cpuUsage();
    const outcome = await judge(readColumn(text, options), file);
    return { outcome, ms: process.cpuUsage(start).user / 1000 };
  };
  const { outcome, ms } = await timed(LONG);
  if (ms < NOTICEABLE_MS) return outcome;
  // The second timing keeps a pause for garbage collection from counting as growth.
  const growth = Math.min(ms, (await timed(LONG)).ms) / (await timed(LONG / 4)).ms;
  if (growth < MAX_GROWTH) return outcome;
  const detail = `4 times the length takes ${growth.toFixed(0)} times as long (${ms.toFixed(0)} ms): ${file}`;
  return { verdict: 'fault', detail };
}

async function judge(
  reading: Promise<Column>,
  file: string,
  expected?: number[],
): Promise<Outcome> {
  const outcome = (verdict: Outcome['verdict'], what: string) => ({
    verdict,
    detail: `${what}: ${file}`,
  });
  try {
    const { values, warnings } = await reading;
    if (values.length === 0 || !values.every(Number.isFinite)) {
      return outcome('fault', 'no values, or some not finite');
    }
    if (!expected || expected.join() === values.join()) return outcome('read', 'read');
    const codes = warnings.map(({ code }) => code);
    return outcome(
      codes.some((code) => GUESSES.includes(code)) ? 'warned' : 'fault',
      `read ${summary(values)} for ${summary(expected)} [${codes.join(' ')}]`,
    );
  } catch (error) {
    if (error instanceof ParetianError) return outcome('refused', error.message);
    return outcome('fault', `threw ${String(error)}`);
  }
}

const summary = (values: Float64Array | number[]) =>
  `${values.length} values (${values.slice(0, 4).join(' ')})`;

const describe = (text: string, options: ReadOptions) =>
  `${JSON.stringify(text.slice(0, 500))} ${JSON.stringify(options)}`;

// eslint-disable-next-line @typescript-eslint/require-await -- it stands in for a stream
async function* inChunks(dice: Dice, bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  const longest = dice.pick([7, 500, 70_000]);
  for (let at = 0; at < bytes.length;) {
    const end = at + dice.between(1, longest);
    yield bytes.subarray(at, end);
    at = end;
  }
}
