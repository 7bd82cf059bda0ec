import { withAdvice, type Advice, type Notice } from '@paretian/core';
import type { Command } from 'commander';
import { flagFor } from './flags.js';

/** What a warning or an error says, with the command's flags and only the advice that they can follow. */
export function inFlags(notice: Notice, command: Command): string {
  const { message, finding = message, advice = [], subject } = notice;
  const flag = subject && flagFor(command, subject.option, subject.owner);
  const named = subject && flag ? finding.replace(subject.text, flag) : finding;
  const followed = advice.flatMap((each) => adviceInFlags(each, command) ?? []);
  return withAdvice({ message: named }, followed).message;
}

function adviceInFlags({ option, value, text }: Advice, command: Command): Advice | undefined {
  const flag = flagFor(command, option);
  if (flag === undefined) return undefined;
  const hasWord = value !== undefined && typeof value !== 'boolean';
  const typed = hasWord ? `${flag} ${value}` : value === false ? `--no-${flag.slice(2)}` : flag;
  const term = hasWord ? `${option} ${typeof value === 'string' ? `'${value}'` : value}` : option;
  const escaped = term.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const place = new RegExp(`(?<![\\w-])(?:the )?${escaped}(?![\\w-])`);
  if (place.test(text)) return { option, text: text.replace(place, () => typed) };
  return { option, text: text.replace(/\.?$/, (stop) => ` (${typed})${stop}`) };
}

/** A copy of a result for printing, with the command's flags in its warnings and omissions. */
export function withFlags<Value>(value: Value, command: Command): Value {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => withFlags(item, command)) as Value;
  if (isNotice(value)) {
    return withAdvice({ ...value, finding: inFlags(value, command) }, []);
  }
  const entries = Object.entries(value).map(([key, item]: [string, unknown]) => [
    key,
    withFlags(item, command),
  ]);
  return Object.fromEntries(entries) as Value;
}

function isNotice(value: object): value is Notice {
  return 'code' in value && 'message' in value && typeof value.message === 'string';
}
