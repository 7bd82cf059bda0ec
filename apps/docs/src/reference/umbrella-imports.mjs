// Plain JavaScript with no dependencies, since an install from git runs it too.

const WIDTH = 90;
const OWN_SUBPATHS = ['numerics', 'reproduce'];
const MARGINS = { markdown: ' *', comments: ' *\\* +' };

/**
 * Where the one package `paretian` has the exports of an entry point.
 *
 * @param {string} specifier
 * @returns {string}
 */
export function umbrellaSpecifier(specifier) {
  if (!specifier.startsWith('@paretian/')) return specifier;
  const [, name, subpath = OWN_SUBPATHS.includes(name) ? name : ''] = specifier.split('/');
  return subpath ? `paretian/${subpath}` : 'paretian';
}

/**
 * Makes the examples in a text import from `paretian`, with one statement for each subpath.
 *
 * @param {string} text
 * @param {'markdown' | 'comments'} place With 'comments', a file's own imports are left alone.
 * @returns {string}
 */
export function withUmbrellaImports(text, place = 'markdown') {
  const statement = `^(${MARGINS[place]})import (type )?\\{([^}]*)\\} from '(@?paretian\\b[^']*)';\\r?\\n`;
  const resolved = text.replace(/(?<=import\.meta\.resolve\(')[^']+/g, umbrellaSpecifier);
  return resolved.replace(new RegExp(`(?:${statement})+`, 'gm'), (run, margin) => {
    const namesBySpecifier = new Map();
    for (const [, , type = '', list, from] of run.matchAll(new RegExp(statement, 'gm'))) {
      const names = (list.match(/\w[\w ]*\w|\w/g) ?? []).map((name) => type + name);
      const specifier = umbrellaSpecifier(from);
      namesBySpecifier.set(specifier, [...(namesBySpecifier.get(specifier) ?? []), ...names]);
    }
    const lines = [...namesBySpecifier].flatMap(([specifier, all]) => {
      const names = [...new Set(all)];
      const line = `import { ${names.join(', ')} } from '${specifier}';`;
      if (line.length <= WIDTH) return line;
      return ['import {', ...names.map((name) => `  ${name},`), `} from '${specifier}';`];
    });
    return lines.map((line) => `${margin}${line}\n`).join('');
  });
}
