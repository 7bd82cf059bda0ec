import { TABLES } from './tables.js';

/** Makes the examples' files at build time, so that no data set is kept in the repository. */
export function exampleFiles() {
  const files = Object.entries(TABLES).map(([name, make]) => [`examples/${name}.csv`, make]);
  return {
    name: 'example-files',
    async generateBundle() {
      for (const [fileName, make] of files) {
        this.emitFile({ type: 'asset', fileName, source: await make() });
      }
    },
    configureServer({ middlewares }) {
      for (const [fileName, make] of files) {
        middlewares.use(`/${fileName}`, async (_, response) => response.end(await make()));
      }
    },
  };
}
