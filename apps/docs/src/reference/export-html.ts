import {
  Reflection,
  ReflectionKind,
  type Comment,
  type CommentDisplayPart,
  type DeclarationReflection,
  type SignatureReflection,
  type SomeType,
} from 'typedoc';
import { codeBlock } from '../highlight.js';
import { code, each, escape, heading, inSite, link } from '../html.js';
import type { Markdown } from '../markdown.js';
import type { Export } from './api.js';
import { callText, headText, memberLines, parameterName, valueText, wrapped } from './signature.js';

const inlineMembers = (type?: SomeType) =>
  (type?.type === 'reflection' ? type.declaration.children : undefined) ?? [];

const commentOf = (member: DeclarationReflection) =>
  member.comment ?? member.signatures?.[0].comment;

/** One export's part of a reference page. `all` are the exports that it may link to. */
export async function exportHtml(
  subject: Export,
  all: readonly Export[],
  markdown: Markdown,
  footer = '',
): Promise<string> {
  const { name, file, home, reflection } = subject;
  const origin = { file, subject: `${file} (${name})` };

  /** A member has no anchor of its own, so a link to it leads to the export that holds it. */
  const pathOf = (target?: Reflection): string | undefined =>
    target && (all.find((other) => other.reflection === target)?.path ?? pathOf(target.parent));

  function partText(part: CommentDisplayPart): string {
    if (part.kind !== 'inline-tag') return part.text;
    const { target, text } = part;
    if (typeof target === 'string') return `[${text}](${target})`;
    const path = target instanceof Reflection ? pathOf(target) : undefined;
    return path ? `[\`${text}\`](${inSite(path)})` : `\`${text}\``;
  }

  const prose = (parts: readonly CommentDisplayPart[], prefix = '') =>
    markdown
      .render(prefix + parts.map(partText).join(''), origin)
      .replaceAll('<p>Source:', '<p><strong>Source:</strong>');

  const summaryHtml = (comment?: Comment) => prose(comment?.summary ?? []);

  const tagsHtml = (comment?: Comment) =>
    each(comment?.blockTags ?? [], ({ tag, content }) => {
      const label = tag[1].toUpperCase() + tag.slice(2);
      return tag === '@example'
        ? `<p class="label" data-unsearched>${label}</p>${prose(content)}`
        : prose(content, `**${label}:** `);
    });

  const linkTypes = (html: string) =>
    html.replace(/<[^>]*>|\b[A-Z]\w+/g, (word) => {
      const named = all.filter((other) => other.name === word);
      const type = named.find((other) => other.home === home) ?? named.at(0);
      return type && word !== name ? link(type.path, word) : word;
    });

  const declarationHtml = (text: string) =>
    `<div class="signature" data-unsearched>${codeBlock(text, 'ts', linkTypes)}</div>`;

  function termHtml(lines: readonly string[], comment?: Comment, note = ''): string {
    const terms = each(lines, (line) => {
      const [, term = '', rest = ''] = /^([\w.]*)(.*)$/s.exec(line) ?? [];
      return `<dt><code><b>${term}</b>${linkTypes(escape(rest))}</code>${note}</dt>`;
    });
    return `<div>${terms}<dd>${summaryHtml(comment)}${tagsHtml(comment)}</dd></div>`;
  }

  const listHtml = (terms: readonly string[]) =>
    terms.length > 0 ? `<dl class="members">${terms.join('')}</dl>` : '';

  const memberHtml = (member: DeclarationReflection) =>
    termHtml(
      memberLines(member),
      commentOf(member),
      member.flags.isInherited ? ' <span class="tag" data-unsearched>inherited</span>' : '',
    );

  async function functionHtml(signature: SignatureReflection): Promise<string> {
    const comment = signature.comment ?? reflection.comment;
    const parameters = (signature.parameters ?? []).flatMap((parameter) => [
      ...(parameter.comment ? [termHtml([parameterName(parameter)], parameter.comment)] : []),
      ...inlineMembers(parameter.type).filter(commentOf).map(memberHtml),
    ]);
    const declaration = declarationHtml(await wrapped(`function ${name}${callText(signature)}`));
    return declaration + summaryHtml(comment) + listHtml(parameters) + tagsHtml(comment);
  }

  async function bodyHtml(): Promise<string> {
    const { comment, children, signatures = [], indexSignatures = [], type } = reflection;
    if (reflection.kindOf(ReflectionKind.Function)) {
      return (await Promise.all(signatures.map(functionHtml))).join('');
    }
    const isListed = reflection.kindOf([ReflectionKind.Class, ReflectionKind.Interface]);
    const declaration = isListed
      ? (await wrapped(`${headText(name, reflection)} {}`)).replace(/\s*\{\}\s*$/, '')
      : await wrapped(valueText(name, reflection));
    const members = [
      ...signatures.map((call) => termHtml([callText(call)], call.comment)),
      ...indexSignatures.map((index) =>
        termHtml([callText(index).replace(/^\((.*?)\)/, '[$1]')], index.comment),
      ),
      ...(children ?? inlineMembers(type))
        .filter((member) => isListed || commentOf(member))
        .map(memberHtml),
    ];
    return (
      declarationHtml(declaration) + summaryHtml(comment) + listHtml(members) + tagsHtml(comment)
    );
  }

  return `<section class="entry">${heading(3, subject.id, code(name))}${await bodyHtml()}${footer}</section>`;
}
