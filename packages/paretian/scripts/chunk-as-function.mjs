// These patterns fit the statements as esbuild prints them, not all that the language allows.
const IMPORT = /^import (?:([^;"]+) from )?"([^"]+)";$/gm;
const EXPORT = /^export \{([^}]*)\};$/gm;
const DYNAMIC_IMPORT = /(?<=[\s(])import\(/g;

/** The pattern that takes from a module's exports what an import clause names. */
function bindingsOf(clause) {
  const [, first, namespace, names = ''] = /^(?:([\w$]+),? ?)?(?:\* as (\S+)|\{([^}]*)\})?$/.exec(
    clause,
  );
  return namespace ?? `{${first ? ` default: ${first},` : ''}${names.replaceAll(' as ', ': ')}}`;
}

/**
 * The text of an async function that does what a module does, and returns its exports. `imported`
 * lists its specifiers, so that text in a template that looks like an import is left alone.
 */
export function chunkAsFunction(module, imported) {
  let exported = '';
  const body = module
    .replace(DYNAMIC_IMPORT, () => '$host.load(')
    .replace(IMPORT, (statement, clause, specifier) => {
      if (![specifier, specifier.replace('./', '')].some((one) => imported.includes(one))) {
        return statement;
      }
      const loading = `await $host.load("${specifier}");`;
      return clause ? `const ${bindingsOf(clause)} = ${loading}` : loading;
    })
    .replace(EXPORT, (_, names) => {
      exported = names.replace(/([\w$]+) as ([\w$]+)/g, '$2: $1');
      return '';
    });
  return `async function ($host) {\n${body}return {${exported}};\n}`;
}
