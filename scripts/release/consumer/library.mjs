import assert from 'node:assert/strict';
import { ParetianError, registry, runStudy, stable } from 'paretian';
import { readFileColumn, runStudyOnWorkers } from 'paretian/node';

// Cauchy's density.
assert.ok(Math.abs(stable({ alpha: 1 }).pdf(1) * 2 * Math.PI - 1) < 1e-12);

// One copy of the classes serves all packages and subpaths.
const isOurs = (error) => Object.getPrototypeOf(error) === ParetianError.prototype;
assert.throws(() => stable({ alpha: 3 }), isOurs);
await assert.rejects(readFileColumn('no-such-file.csv'), isOurs);

const study = { laws: ['normal'], sizes: [200], estimators: ['hill'], replications: 20 };
const onWorkers = await runStudyOnWorkers(study, { workers: 2 });
assert.ok(onWorkers.rows.length > 0);
assert.deepEqual(onWorkers.rows, (await runStudy(study, { registry })).rows);
