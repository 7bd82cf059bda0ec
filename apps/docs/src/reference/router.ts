import { basename } from 'node:path';
import { Reflection, ReflectionKind, type RouterTarget } from 'typedoc';
import { ModuleRouter } from 'typedoc-plugin-markdown';
import type { EntryPoint } from './entry-points.js';

/** One page for each entry point, on which each export has its name as its anchor. */
export const routerFor = (entries: readonly EntryPoint[]): typeof ModuleRouter =>
  class extends ModuleRouter {
    override getIdealBaseName(reflection: Reflection): string {
      const entry = entries.find(({ specifier }) => specifier === reflection.name);
      return entry ? basename(entry.path, '.md') : super.getIdealBaseName(reflection);
    }

    override buildAnchors(target: RouterTarget, page: RouterTarget): void {
      if (!(target instanceof Reflection) || !target.parent?.kindOf(ReflectionKind.Module)) return;
      const anchor = anchorOf(target);
      this.fullUrls.set(target, `${this.getFullUrl(page)}#${anchor}`);
      this.anchors.set(target, anchor);
    }
  };

/** A value and a type may share a name. */
export function anchorOf(exported: Reflection): string {
  const siblings = exported.parent?.isDeclaration() ? exported.parent.children : undefined;
  const first = siblings?.find(({ name }) => name === exported.name) ?? exported;
  return first === exported ? exported.name : `${exported.name}-1`;
}
