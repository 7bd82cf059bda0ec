import { nearestName } from '@paretian/core';
import { getLineInfo, parse, tokTypes, type Node, type Program, type Token } from 'acorn';
import { PluginError } from './fault.js';

/** `paretian` exports all that its packages do, so it can stand in for each. */
const LIBRARY = /^(paretian|@paretian\/[a-z-]+)$/;

/**
 * The source with its imports of Paretian pointed at `address`, since a worker has no import map.
 * Every line keeps its number.
 *
 * @throws A `PluginError` for bad syntax, and for an import of anything but the `exported` names.
 */
export function linkImports(source: string, address: string, exported: readonly string[]): string {
  const faultAt = ({ start }: Node | Token, message: string) =>
    new PluginError(message, getLineInfo(source, start).line);

  const tokens: Token[] = [];
  const { body } = parseModule(source, tokens);
  const dynamic = tokens.find(
    ({ type }, i) => type === tokTypes._import && tokens[i + 1].type === tokTypes.parenL,
  );
  if (dynamic) throw faultAt(dynamic, `Write import { … } from 'paretian', not import(…).`);

  let linked = '';
  let copied = 0;
  for (const statement of body) {
    if (!('source' in statement) || !statement.source) continue;
    const { value, start, end } = statement.source;
    if (!LIBRARY.test(String(value))) {
      const message = `In the page a plugin can import only from 'paretian', not from '${String(value)}'.`;
      throw faultAt(statement.source, message);
    }
    for (const specifier of 'specifiers' in statement ? statement.specifiers : []) {
      if (specifier.type === 'ImportNamespaceSpecifier') continue;
      if (specifier.type === 'ImportDefaultSpecifier') {
        throw faultAt(specifier, `Paretian has no default export. Put the names in braces.`);
      }
      const taken = specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local;
      const name = taken.type === 'Identifier' ? taken.name : String(taken.value);
      if (!exported.includes(name)) throw faultAt(specifier, notExported(name, exported));
    }
    linked += source.slice(copied, start) + JSON.stringify(address);
    copied = end;
  }
  return linked + source.slice(copied);
}

/** A browser's own error for a module says what is wrong, but not where. */
function parseModule(source: string, onToken: Token[]): Program {
  try {
    return parse(source, { ecmaVersion: 'latest', sourceType: 'module', onToken });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number } };
    throw new PluginError(`Syntax error: ${message.replace(/ \(\d+:\d+\)$/, '')}.`, loc?.line);
  }
}

function notExported(name: string, exported: readonly string[]): string {
  const nearest = nearestName(name, exported);
  return `Paretian exports no "${name}".${nearest ? ` Did you mean "${nearest}"?` : ''}`;
}
