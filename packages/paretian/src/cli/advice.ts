import { withAdvice, type Advice, type Notice } from '@paretian/core';
import type { Command } from 'commander';
import { flagFor } from './flags.js';
import { placedFinding, type Places } from './places.js';

/** Whose options the advice is about, and where the values stand that a warning points to. */
interface Origin {
  readonly owner?: string;
  readonly places?: Places;
}

/** What a warning or an error says, with the command's flags and only the advice that they can follow. */
export function inFlags(notice: Notice, command: Command, { owner, places }: Origin = {}): string {
  const { advice = [], subject } = notice;
  const finding = places ? placedFinding(notice, places) : (notice.finding ?? notice.message);
  const flag = subject && flagFor(command, subject.option, owner ?? subject.owner);
  const named = subject && flag ? finding.replace(subject.text, flag) : finding;
  const followed = advice.flatMap((each) => adviceInFlags(each, command, owner) ?? []);
  return withAdvice({ message: named }, followed).message;
}

function adviceInFlags(
  { option, value, text }: Advice,
  command: Command,
  owner?: string,
): Advice | undefined {
  const flag = flagFor(command, option, owner);
  if (flag === undefined) return undefined;
  const hasWord = value !== undefined && typeof value !== 'boolean';
  const typed = hasWord
    ? `${flag} ${shellWord(String(value))}`
    : value === false
      ? `--no-${flag.slice(2)}`
      : flag;
  const term = hasWord ? `${option} ${typeof value === 'string' ? `'${value}'` : value}` : option;
  const escaped = term.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const place = new RegExp(`(?<![\\w-])(?:the )?${escaped}(?![\\w-])`);
  if (place.test(text)) return { option, text: text.replace(place, () => typed) };
  return { option, text: text.replace(/\.?$/, (stop) => ` (${typed})${stop}`) };
}

const shellWord = (word: string) =>
  /^[\p{L}\d_+,./:=@-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** A copy of a result for printing, with the command's flags in its warnings and omissions. */
export function withFlags<Value>(value: Value, command: Command, origin?: Origin): Value {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value))
    return value.map((item: unknown) => withFlags(item, command, origin)) as Value;
  if (isNotice(value)) {
    return withAdvice({ ...value, finding: inFlags(value, command, origin) }, []);
  }
  const entries = Object.entries(value).map(([key, item]: [string, unknown]) => [
    key,
    withFlags(item, command, origin),
  ]);
  return Object.fromEntries(entries) as Value;
}

function isNotice(value: object): value is Notice {
  return 'code' in value && 'message' in value && typeof value.message === 'string';
}
