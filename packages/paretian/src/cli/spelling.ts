import type { Command } from 'commander';
import { flagOf } from './flags.js';

/** Rewrites the options that a message of the library names as the command's flags, if it has them. */
export function spellFlags(message: string, command: Command): string {
  const has = (name: string) =>
    command.options.some(({ long, hidden }) => long === flagOf(name) && !hidden);
  const orFlag = (name: string, otherwise = name) => (has(name) ? flagOf(name) : otherwise);
  const named = message
    .replace(/^\w+(?= must be )/, (name) => orFlag(name))
    .replace(/(?<=needs a number for )"(\w+)"/, (whole, name: string) => orFlag(name, whole))
    .replace(/\bOption "(\w+)" of ([\w-]+)/g, (whole, name: string, owner: string) =>
      orFlag(`${owner}-${name}`, orFlag(name, whole)),
    )
    .replace(/\b[Tt]he option (?:"(\w+)"|(\w+))/g, (whole, quoted?: string, bare?: string) =>
      orFlag(quoted ?? bare ?? '', whole),
    );
  const inProse = (text: string) =>
    text
      .replace(/\buse the garch filter\b/, (whole) =>
        has('filter') ? 'add --filter garch' : whole,
      )
      .replace(/\bcan use differences\b/, (whole) =>
        has('transform') ? 'can use --transform differences' : whole,
      )
      .replace(/\b(Try|or) the model (?=\w)/g, (whole, verb: string) =>
        has('model') ? `${verb} --model ` : whole,
      )
      .replace(/\b(?:the )?(\w+) '([\w-]+)'/g, (whole, name: string, value: string) =>
        has(name) ? `${flagOf(name)} ${value}` : whole,
      )
      .replace(
        /\b(another|a larger|a smaller|a shorter) (k|r|tail|center|model|window)\b(?: or (center|estimator)\b)?/g,
        (_, adjective: string, name: string, other?: string) =>
          `${adjective} ${orFlag(name)}${other ? ` or ${orFlag(other)}` : ''}`,
      )
      .replace(/(?<= )[a-z]+(?:[A-Z][a-z]+)+(?=[ ,]|\.(?: |$))/g, (name) => orFlag(name));
  // What stands in double quotes is the user's own text.
  return named.replace(/"[^"]*"|[^"]+/g, (part) => (part.startsWith('"') ? part : inProse(part)));
}

/** A copy of a result for printing as text, with the flags in its warnings and omissions. */
export function withFlagsSpelled<Value>(value: Value, command: Command): Value {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) {
    return value.map((item: unknown) => withFlagsSpelled(item, command)) as Value;
  }
  const entries = Object.entries(value).map(([key, item]: [string, unknown]) => [
    key,
    key === 'message' && typeof item === 'string'
      ? spellFlags(item, command)
      : withFlagsSpelled(item, command),
  ]);
  return Object.fromEntries(entries) as Value;
}
