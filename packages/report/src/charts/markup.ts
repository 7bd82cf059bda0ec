import { printable } from '../text/layout.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Text that is safe between tags and inside an attribute. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element around markup, which the caller has escaped. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escapeMarkup(value)}"`;
  });
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}

export function textElement(text: string, attributes: Attributes): string {
  return element('text', attributes, escapeMarkup(text));
}

export function translated(x: number, y: number, ...children: string[]): string {
  return element('g', { transform: `translate(${Math.round(x)},${Math.round(y)})` }, ...children);
}
