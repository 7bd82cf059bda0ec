import { join, resolve } from 'node:path';
import {
  Application,
  Logger,
  LogLevel,
  ReferenceReflection,
  TSConfigReader,
  type DeclarationReflection,
  type ProjectReflection,
} from 'typedoc';
import { entryPointsOf, type EntryPoint } from './entry-points.js';

/** A public export, described once, on the page of the package that declares it. */
export interface Export {
  readonly name: string;
  readonly id: string;
  /** Its page and anchor. */
  readonly path: string;
  readonly home: EntryPoint;
  /** The file that declares it, from the repository's root. */
  readonly file: string;
  readonly reflection: DeclarationReflection;
}

export interface Module extends EntryPoint {
  /** All that it exports, its own or not. */
  readonly exports: readonly Export[];
}

class FaultLogger extends Logger {
  constructor(private readonly faults: string[]) {
    super();
  }

  override log(message: string, level: LogLevel): void {
    super.log(message, level);
    if (level >= LogLevel.Warn) this.faults.push(message);
  }
}

async function convert(root: string, entries: readonly EntryPoint[], faults: string[]) {
  const options = {
    name: 'Paretian',
    entryPoints: entries.map(({ file }) => join(root, file).replaceAll('\\', '/')),
    tsconfig: join(root, 'tsconfig.json'),
    alwaysCreateEntryPointModule: true,
    readme: 'none',
    disableGit: true,
    sourceLinkTemplate: '{path}',
    excludeExternals: true,
    sort: ['source-order' as const],
    // The packages' own builds check the types.
    skipErrorChecking: true,
    validation: { invalidLink: true, notExported: false },
  };
  const typedoc = await Application.bootstrap(options, [new TSConfigReader()]);
  typedoc.logger = new FaultLogger(faults);
  const project = await typedoc.convert();
  if (!project) throw new Error(`Typedoc could not read the packages:\n${faults.join('\n')}`);
  typedoc.validate(project);
  return project;
}

function targetOf(child: DeclarationReflection): DeclarationReflection {
  const target = child instanceof ReferenceReflection ? child.getTargetReflectionDeep() : child;
  return target.isDeclaration() ? target : child;
}

function childrenOf(project: ProjectReflection, file: string): DeclarationReflection[] {
  const module = project.children?.find(({ sources }) =>
    sources?.some(({ fullFileName }) => resolve(fullFileName) === file),
  );
  if (!module) throw new Error(`Typedoc found no module in ${file}.`);
  return (module.children ?? []).toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
}

function isDocumented({ comment, signatures }: DeclarationReflection): boolean {
  const comments = signatures?.map((signature) => signature.comment ?? comment) ?? [comment];
  return comments.every((each) => each?.summary.some(({ text }) => text.trim() !== ''));
}

/** Reads the exports of every entry point with typedoc, and notes those with no description. */
export async function readApi(root: string, faults: string[]): Promise<Module[]> {
  const entries = entryPointsOf(root);
  const project = await convert(root, entries, faults);
  const listings = entries.flatMap((entry) =>
    childrenOf(project, join(root, entry.file)).map((child) => ({
      entry,
      name: child.name,
      reflection: targetOf(child),
    })),
  );

  const exports: Export[] = [];
  function exportOf({ name, reflection }: (typeof listings)[number]): Export {
    const isSame = (other: { name: string; reflection: unknown }) =>
      other.name === name && other.reflection === reflection;
    const known = exports.find(isSame);
    if (known) return known;

    const source = reflection.sources?.[0].fullFileName ?? '';
    const file = source.slice(source.lastIndexOf('/packages/') + 1);
    const candidates = listings.filter(isSame).map(({ entry }) => entry);
    const home = candidates.find(({ folder }) => file.startsWith(`${folder}/`)) ?? candidates[0];
    // A value and a type may share a name.
    const id = exports.some((other) => other.home === home && other.id === name)
      ? `${name}-1`
      : name;
    if (!isDocumented(reflection)) faults.push(`${file}: the export ${name} is undocumented`);
    const made = { name, id, path: `${home.path}#${id}`, home, file, reflection };
    exports.push(made);
    return made;
  }

  return entries.map((entry) => ({
    ...entry,
    exports: listings.filter((listing) => listing.entry === entry).map(exportOf),
  }));
}
