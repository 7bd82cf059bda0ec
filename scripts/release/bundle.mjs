// An install from git gives one package, so `bundle/` holds the umbrella with its siblings under
// `bundle/node_modules`. The modules are those of the tarballs, file for file: lazy imports, worker
// files and plugins find each other as they do there. It needs neither pnpm nor turbo.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { withUmbrellaImports } from '../../apps/docs/src/reference/umbrella-imports.mjs';
import { bundleCommand } from '../../packages/paretian/scripts/bundle-command.mjs';
import { root, umbrella, withSiblings } from './workspace.mjs';

const bundle = join(root, 'bundle');
const sources = join(bundle, 'src');

const parsed = new Map();

/** Parses the standard library and the dependencies once for all packages. */
function cachingHost(options) {
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (path, ...rest) => {
    const isShared = !relative(root, path).startsWith(relative(root, sources));
    if (!isShared || !parsed.has(path)) parsed.set(path, parse(path, ...rest));
    return parsed.get(path);
  };
  return host;
}

function compile({ folder, manifest }, target) {
  // From this copy, an import of a sibling finds what is already in the bundle.
  cpSync(join(folder, 'src'), sources, { recursive: true });
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { ...config, extends: join(folder, config.extends) },
    ts.sys,
    bundle,
    { outDir: join(target, 'dist'), noCheck: true },
  );
  const host = cachingHost(options);
  // Editors show the examples of the declarations, and here only `paretian` can be imported.
  const write = host.writeFile;
  host.writeFile = (path, text, ...rest) =>
    write(path, path.endsWith('.d.ts') ? withUmbrellaImports(text, 'comments') : text, ...rest);
  const { emitSkipped, diagnostics } = ts.createProgram(fileNames, options, host).emit();
  rmSync(sources, { recursive: true });
  if (emitSkipped || diagnostics.length > 0) {
    const reasons = ts.formatDiagnostics(diagnostics, host);
    throw new Error(`Could not compile ${manifest.name}.\n${reasons}`);
  }
}

export async function writeBundle() {
  rmSync(bundle, { recursive: true, force: true });
  for (const entry of withSiblings(umbrella)) {
    const { name, version, license, type, sideEffects, exports } = entry.manifest;
    const target = entry === umbrella ? bundle : join(bundle, 'node_modules', name);
    mkdirSync(target, { recursive: true });
    compile(entry, target);
    const manifest = { name, version, license, type, sideEffects, exports };
    writeFileSync(join(target, 'package.json'), JSON.stringify(manifest, null, 2));
  }
  cpSync(join(umbrella.folder, 'bin'), join(bundle, 'bin'), { recursive: true });
  await bundleCommand(bundle);
}
