// Prints what a package's built declarations let a user write, without comments.
import { relative } from 'node:path';
import ts from 'typescript';
import { packages, publicEntriesOf } from '../workspace.mjs';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byName = (a, b) => (a.name < b.name ? -1 : 1);

function ownerOf(symbol) {
  const file = symbol.declarations?.[0]?.getSourceFile().fileName;
  return file && packages.find(({ folder }) => relative(folder, file).startsWith('dist'));
}

/** The statements that declare a symbol at the top of its module. */
const statementsOf = (symbol) =>
  (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));

const print = (statement) =>
  printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("[^"]+"\)\./g, '')
    // Help is prose, which may be reworded.
    .replace(/^ *readonly help: ".*";\n/gm, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2))
    // A declared option or quantity reads best on one line.
    .replace(
      /: \{\n((?: *readonly (?:type|unit): [^{\n]*\n)(?:[^{}\n]*\n)*?) *\}/g,
      (_, fields) => {
        return `: { ${fields.trim().replace(/\n */g, ' ')} }`;
      },
    );

function describePackage(entry, program) {
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = ({ types }) => {
    const file = program.getSourceFile(types);
    return checker.getExportsOfModule(checker.getSymbolAtLocation(file)).toSorted(byName);
  };
  const isPublic = new Set(packages.flatMap(publicEntriesOf).flatMap(exportsOf).map(resolved));
  const reached = new Set();

  function collectReached(node) {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = found && resolved(found);
    if (symbol && !isPublic.has(symbol) && !reached.has(symbol) && ownerOf(symbol)) {
      const statements = statementsOf(symbol);
      if (statements.length > 0) reached.add(symbol);
      statements.forEach(collectReached);
    }
    ts.forEachChild(node, collectReached);
  }

  function describeExport(alias) {
    const symbol = resolved(alias);
    const name = alias.name === symbol.name ? alias.name : `${symbol.name} as ${alias.name}`;
    const owner = ownerOf(symbol);
    // The snapshot of its owner spells it out, unless it is public only here.
    if (owner && owner !== entry && publicIn(owner).has(symbol)) {
      return `export { ${name} } from '${owner.manifest.name}';`;
    }
    const statements = statementsOf(symbol);
    statements.forEach(collectReached);
    const note = name === alias.name ? '' : `// ${name}\n`;
    return `\n${note}${statements.map((statement) => `export ${print(statement)}`).join('\n')}`;
  }
  const publicIn = (owner) => new Set(publicEntriesOf(owner).flatMap(exportsOf).map(resolved));

  const sections = publicEntriesOf(entry).map(
    (point) => `// ${point.specifier}\n${exportsOf(point).map(describeExport).join('\n')}`,
  );
  if (reached.size > 0) {
    const statements = [...reached].sort(byName).flatMap(statementsOf).map(print);
    sections.push(`// Not exported, but named by the above\n\n${statements.join('\n\n')}`);
  }
  return `${sections.join('\n\n')}\n`;
}

/** The snapshot of each package, by the name of its file. */
export function typeSnapshots() {
  const roots = packages.flatMap(publicEntriesOf).map(({ types }) => types);
  const program = ts.createProgram(roots, { module: ts.ModuleKind.NodeNext, types: [] });
  return Object.fromEntries(
    packages.map((entry) => [`${entry.id}.txt`, describePackage(entry, program)]),
  );
}
