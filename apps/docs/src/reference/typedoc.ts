import { join } from 'node:path';
import { Application, Logger, LogLevel, TSConfigReader, type TypeDocOptions } from 'typedoc';
import { load as markdown, type PluginOptions } from 'typedoc-plugin-markdown';
import { load as vitepress } from 'typedoc-vitepress-theme';
import type { EntryPoint } from './entry-points.js';
import { routerFor } from './router.js';

class FaultLogger extends Logger {
  constructor(private readonly faults: string[]) {
    super();
  }

  override log(message: string, level: LogLevel): void {
    super.log(message, level);
    if (level >= LogLevel.Warn) this.faults.push(message);
  }
}

const LOOK: PluginOptions = {
  publicPath: '/reference/',
  hideBreadcrumbs: true,
  hidePageTitle: true,
  useCodeBlocks: true,
  expandParameters: true,
  useCustomAnchors: true,
  customAnchorsFormat: 'curlyBrace',
  sanitizeComments: false,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  propertyMembersFormat: 'table',
  tableColumnSettings: { hideModifiers: true, hideInherited: true, hideOverrides: true },
};

/** Typedoc, set to write the reference into the folder of the site's pages. */
export async function createTypedoc(
  root: string,
  out: string,
  entries: readonly EntryPoint[],
  faults: string[],
): Promise<Application> {
  const options: TypeDocOptions & { docsRoot: string } = {
    ...LOOK,
    name: 'Paretian',
    plugin: [markdown, vitepress] as TypeDocOptions['plugin'],
    entryPoints: entries.map(({ file }) => join(root, file).replaceAll('\\', '/')),
    tsconfig: join(root, 'tsconfig.json'),
    docsRoot: out,
    out: join(out, 'reference'),
    router: 'entry-point',
    alwaysCreateEntryPointModule: true,
    sortEntryPoints: false,
    logLevel: 'Warn',
    readme: 'none',
    disableGit: true,
    sourceLinkTemplate: '{path}',
    excludeExternals: true,
    sort: ['source-order'],
    // The packages' own builds check the types.
    skipErrorChecking: true,
    validation: { invalidLink: true, notExported: false },
  };
  const typedoc = await Application.bootstrapWithPlugins(options, [new TSConfigReader()]);
  typedoc.logger = new FaultLogger(faults);
  typedoc.renderer.defineRouter('entry-point', routerFor(entries));
  return typedoc;
}
