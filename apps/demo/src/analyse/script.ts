import { flagOf, type Request } from './request.js';

export const SCRIPT_NAME = 'analysis.mts';

interface ScriptParts {
  /** The data themselves, where the user has no file of them. */
  readonly text?: string;
  /** Whether the rule for k is a plugin's. */
  readonly usesPlugin?: boolean;
}

const literal = (value: unknown) => JSON.stringify(value);

function objectOf(entries: readonly (readonly [string, string])[]): string {
  if (entries.length === 0) return '{}';
  return `{\n${entries.map(([name, code]) => `  ${name}: ${code},\n`).join('')}}`;
}

/** A module that reads the same data in the same way, and exports and prints the same analysis. */
export function scriptOf(request: Request, { text, usesPlugin }: ScriptParts): string {
  const { file, reading, transform, options } = request;
  const call = transform?.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const isOnDisk = text === undefined;
  const names = [
    'analyze',
    'formatAnalysis',
    call,
    !isOnDisk && 'readColumn',
    ...(usesPlugin ? ['createRegistry', 'defineEstimator', 'isEstimator'] : []),
  ];
  const readWith = objectOf(Object.entries(reading).map(([name, value]) => [name, literal(value)]));
  const analyseWith = objectOf(
    Object.entries(options).map(([name, value]) => [
      name,
      name === 'k' && usesPlugin ? `createRegistry(own).get(${literal(value)})` : literal(value),
    ]),
  );
  const lines = [
    `// With paretian installed, run${isOnDisk ? ' this in the folder of the data' : ''}: npx tsx ${SCRIPT_NAME}`,
    `import { ${names.filter(Boolean).sort().join(', ')} } from "paretian";`,
    isOnDisk && 'import { readFileColumn } from "paretian/node";',
    usesPlugin && 'import plugin from "./plugin.mjs"; // Save your estimator under this name.',
    '',
    usesPlugin &&
      'const own = [plugin].flat().map((each) => (isEstimator(each) ? each : defineEstimator(each)));',
    `const { values } = await ${isOnDisk ? `readFileColumn(${literal(file.name)}` : 'readColumn(data()'}, ${readWith});`,
    `export const analysis = analyze(${call ? `${call}(values)` : 'values'}, ${analyseWith});`,
    'console.log(formatAnalysis(analysis));',
    !isOnDisk && `\nfunction data(): string {\n  return ${literal(text)};\n}`,
  ];
  return `${lines.filter((line) => typeof line === 'string').join('\n')}\n`;
}

/** The words of the command that gives the same analysis of a file. */
export function commandOf(
  { file, reading, transform, options }: Request,
  usesPlugin: boolean,
): string[] {
  const given = { ...reading, ...(transform && { transform }), ...options };
  const flags = Object.entries<string | number | boolean>(given).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return value ? [flagOf(name)] : [];
    return String(value).startsWith('-')
      ? [`${flagOf(name)}=${value}`]
      : [flagOf(name), String(value)];
  });
  const path = file.name.startsWith('-') ? `./${file.name}` : file.name;
  return [
    'paretian',
    'analyze',
    path,
    ...flags,
    ...(usesPlugin ? ['--plugin', './plugin.mjs'] : []),
  ];
}
