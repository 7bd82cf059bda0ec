import { isOrdered, modelsOf, namedEstimators, ranksOwnLaws, type Request } from './request.js';

export const SCRIPT_NAME = 'analysis.mts';

interface ScriptParts {
  /** The data themselves, where the user has no file of them. */
  readonly text?: string;
  /** Whether the answer needs the plugin. */
  readonly usesPlugin?: boolean;
}

/** Notes a name of the library as one to import, and gives it back. */
type Use = (name: string) => string;

const FORMATTERS = { analyze: 'formatAnalysis', fit: 'formatFits', aggregate: 'formatAnnualTotal' };

const literal = (value: unknown) => JSON.stringify(value);

/** An object literal, of plain values and of further entries given as code. */
function objectOf(values: object, code: Readonly<Record<string, string>> = {}): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const all = {
    ...Object.fromEntries(given.map(([name, value]) => [name, literal(value)])),
    ...code,
  };
  const lines = Object.entries(all).map(([name, value]) => `  ${name}: ${value},\n`);
  return lines.length === 0 ? '{}' : `{\n${lines.join('')}}`;
}

/** The lines that leave the numbers in `data`, or their groups in `table` with a `dataOf` for each. */
function readingLines(request: Request, use: Use): string[] {
  const { reading, transform, by, observed, holdings } = request;
  if ('portfolio' in holdings) {
    const { portfolio, ...rest } = holdings;
    const weights = `${use('parseWeights')}(${literal(portfolio)})`;
    return [
      `const data = await ${use('readPortfolio')}(contents(), ${objectOf({ ...reading, ...rest, transform }, { weights })});`,
    ];
  }
  const isObserved = Object.keys(observed).length > 0;
  const how = objectOf(
    { ...reading, by, ordered: isOrdered(request) || undefined },
    isObserved ? { beside: `${use('columnsBeside')}(observed)` } : {},
  );
  const change = transform?.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const body = isObserved
    ? [`return ${use('observationsOf')}(column, observed);`]
    : [
        `const values = ${change ? `${use(change)}(column.values)` : 'column.values'};`,
        'const times = column.times?.slice(-values.length);',
        `return times ? ${use('createObservations')}({ values, times }) : values;`,
      ];
  return [
    ...(isObserved ? [`const observed = ${objectOf(observed)};`] : []),
    `function dataOf(column: Column) {\n  ${body.join('\n  ')}\n}`,
    by === undefined
      ? `const data = dataOf(await ${use('readColumn')}(contents(), ${how}));`
      : `const table = await ${use('readGroups')}(contents(), ${how});`,
  ];
}

function callOf(request: Request, usesPlugin: boolean, use: Use): string {
  const { task, options } = request;
  const known = () => (usesPlugin ? 'known' : use('registry'));
  const laws: Record<string, string> = ranksOwnLaws(request) ? { laws: 'known.laws()' } : {};
  if (task === 'fit') return `${use('compareFits')}(data, ${objectOf({}, laws)})`;
  if (task === 'analyze') {
    const named = namedEstimators(request).map(
      ([option, name]) => [option, `${known()}.get(${literal(name)})`] as const,
    );
    const names = modelsOf(request);
    const models = names && {
      models: `${literal(names)}.map((name) => ${use('lossModelOf')}(name, known))`,
    };
    const code = { ...Object.fromEntries(named), ...models, ...laws };
    return `${use('analyze')}(data, ${objectOf(options, code)})`;
  }
  const spec = `{ name: ${use('annualTotal')}.name, options: ${objectOf(options)} }`;
  return `(${use('createRegistry')}(${known()}).register(annualTotal).get(${spec}) as typeof annualTotal).estimate(data)`;
}

/** A module that reads the same data in the same way, and exports and prints the same answer. */
export function scriptOf(request: Request, { text, usesPlugin = false }: ScriptParts): string {
  const names = new Set('portfolio' in request.holdings ? [] : ['type Column']);
  const use: Use = (name) => {
    names.add(name);
    return name;
  };
  const isOnDisk = text === undefined;
  const call = callOf(request, usesPlugin, use);
  const body = [
    usesPlugin &&
      `const known = ${use('registerPlugin')}(${use('createRegistry')}(${use('registry')}), plugin);`,
    ...readingLines(request, use),
    request.by === undefined
      ? `export const analysis = ${call};`
      : `export const analysis = ${use('runByGroup')}(table, ({ column, error }) => {\n` +
        `  if (error) throw error;\n  const data = dataOf(column);\n  return ${call.replaceAll('\n', '\n  ')};\n});`,
    `console.log(${use(request.by === undefined ? FORMATTERS[request.task] : 'formatGroups')}(analysis));`,
    `\nfunction contents() {\n  return ${isOnDisk ? `readFileSync(${literal(request.file.name)})` : literal(text)};\n}`,
  ];
  const lines = [
    `// With paretian installed, run${isOnDisk ? ' this in the folder of the data' : ''}: npx tsx ${SCRIPT_NAME}`,
    isOnDisk && 'import { readFileSync } from "node:fs";',
    `import { ${[...names].sort().join(', ')} } from "paretian";`,
    usesPlugin && 'import * as plugin from "./plugin.mjs"; // Save your plugin under this name.',
    '',
    ...body,
  ];
  return `${lines.filter((line) => typeof line === 'string').join('\n')}\n`;
}
