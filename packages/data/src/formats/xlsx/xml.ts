// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient types cannot be imported
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';

export type Attributes = Partial<Record<string, string>>;

interface Visitor {
  open?(tag: string, attributes: () => Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** Walks XML, with names stripped of their prefixes, which differ from one writer to the next. */
export function walk(xml: string, visitor: Visitor): void {
  const parser = new Parser();
  parser.on('openTag', (tag, attributes, decode) => {
    visitor.open?.(localName(tag), () => {
      const local: Attributes = {};
      const given = attributes();
      for (const name in given) local[localName(name)] = decode(given[name]);
      return local;
    });
  });
  parser.on('closeTag', (tag) => visitor.close?.(localName(tag)));
  parser.on('text', (text, decode) => visitor.text?.(decode(text)));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.parse(xml);
}

/** The attributes of each element of one name, optionally only inside another. */
export function elementsOf(xml: string, name: string, parent?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = parent === undefined;
  walk(xml, {
    open(tag, attributes) {
      if (tag === parent) isInside = true;
      else if (tag === name && isInside) found.push(attributes());
    },
    close(tag) {
      if (tag === parent) isInside = false;
    },
  });
  return found;
}

/** A workbook writes a character that XML would lose as _x000D_, and a true "_x" as _x005F_x. */
export function unescaped(text: string): string {
  return text
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r+\n?/g, '\n');
}
