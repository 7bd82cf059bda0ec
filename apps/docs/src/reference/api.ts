import { join, resolve } from 'node:path';
import {
  ReflectionGroup,
  ReflectionKind,
  type DeclarationReflection,
  type ProjectReflection,
} from 'typedoc';
import { entryPointsOf, type EntryPoint } from './entry-points.js';
import { anchorOf } from './router.js';
import { simplify } from './simplify.js';
import { createTypedoc } from './typedoc.js';

/** A public export, described once, on the page of the package that declares it. */
export interface Export {
  readonly name: string;
  /** Its page and anchor. */
  readonly path: string;
  readonly home: EntryPoint;
  readonly reflection: DeclarationReflection;
}

const GROUPS = ['Estimators', 'Functions', 'Constants', 'Classes', 'Types'] as const;

function groupOf(reflection: DeclarationReflection): (typeof GROUPS)[number] {
  const { type } = reflection;
  if (reflection.kindOf(ReflectionKind.Function)) return 'Functions';
  if (reflection.kindOf(ReflectionKind.Class)) return 'Classes';
  if (!reflection.kindOf(ReflectionKind.Variable)) return 'Types';
  return type?.type === 'reference' && type.name.endsWith('Estimator') ? 'Estimators' : 'Constants';
}

function moduleOf(project: ProjectReflection, file: string): DeclarationReflection {
  const module = project.children?.find(({ sources }) =>
    sources?.some(({ fullFileName }) => resolve(fullFileName) === file),
  );
  if (!module) throw new Error(`Typedoc found no module in ${file}.`);
  return module;
}

function faultOf(reflection: DeclarationReflection): string | undefined {
  const { comment, signatures } = reflection;
  const comments = signatures?.map((signature) => signature.comment ?? comment) ?? [comment];
  if (!comments.every((each) => each?.summary.some(({ text }) => text.trim() !== ''))) {
    return 'is undocumented';
  }
  const hasExample = [comment, ...comments].some((each) => each?.getTag('@example'));
  return reflection.kindOf(ReflectionKind.Function) && !hasExample ? 'has no example' : undefined;
}

/**
 * Reads the exports of every entry point with typedoc, and notes those that lack a description or an
 * example. `write` then puts typedoc's pages under `out`.
 */
export async function readApi(root: string, out: string, faults: string[]) {
  const entries = entryPointsOf(root);
  const typedoc = await createTypedoc(root, out, entries, faults);
  const project = await typedoc.convert();
  if (!project) throw new Error(`Typedoc could not read the packages:\n${faults.join('\n')}`);
  typedoc.validate(project);
  simplify(project);

  const exports = entries.flatMap((home): Export[] => {
    const module = moduleOf(project, join(root, home.file));
    module.name = home.specifier;
    const own = (module.children ?? [])
      .filter((child) => !child.isReference())
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
    module.children = module.childrenIncludingDocuments = own;
    module.groups = GROUPS.flatMap((title) => {
      const group = new ReflectionGroup(title, module);
      group.children = own.filter((child) => groupOf(child) === title);
      return group.children.length > 0 ? group : [];
    });
    return own.map((reflection) => {
      const { name, sources } = reflection;
      const file = sources?.[0].fullFileName.replace(/.*\/(?=packages\/)/, '') ?? home.file;
      const fault = faultOf(reflection);
      if (fault) faults.push(`${file}: the export ${name} ${fault}`);
      return { name, path: `${home.path}#${anchorOf(reflection)}`, home, reflection };
    });
  });

  async function write(): Promise<void> {
    // The sources told the modules apart, but there is no host to link them to.
    typedoc.options.setValue('disableSources', true);
    if (project) await typedoc.generateOutputs(project);
  }
  return { entries, exports, write };
}
