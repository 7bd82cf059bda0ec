// Each specifier gives one and the same module to `import` and to `require`.
const assert = require('node:assert/strict');

async function load(specifiers) {
  for (const specifier of specifiers) {
    const required = require(specifier);
    const imported = Object.entries(await import(specifier));
    assert.ok(imported.length > 0, `${specifier} exports nothing.`);
    for (const [name, value] of imported) assert.equal(required[name], value);
  }
}

load(process.argv.slice(2));
