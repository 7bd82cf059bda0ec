import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkColumn, checkCommand, checkGroups, GROUPS, ODD_NAME, queryFor } from './cases.mjs';
import { run } from './processes.mjs';
import { csvOf } from './samples.mjs';

const DEBIAN = '/usr/lib/postgresql';

/** A type, its values as text, and the doubles that they are. */
const TYPES = [
  ['integer', ['-2147483648', '0', '2147483647'], [-2147483648, 0, 2147483647]],
  ['bigint', ['-9223372036854775808', '9007199254740991'], [-(2 ** 63), 2 ** 53 - 1]],
  ['real', ['0.1', 'NaN', '-Infinity'], [Math.fround(0.1), NaN, -Infinity]],
  [
    'numeric',
    ['123456789012.3456', '1e400', '-1e400', '1e-400', '1e-320', 'NaN'],
    [123456789012.3456, Infinity, -Infinity, 0, 1e-320, NaN],
  ],
  ['float8', [], []],
];

export async function checkPostgres(folder) {
  const psql = await startCluster(folder);
  const query = (...words) => queryFor('postgres', ...words);
  let files = 0;
  async function saved(sql, ...flags) {
    const path = join(folder, `summary-${++files}`);
    await psql(sql, '--output', path, ...flags);
    return path;
  }

  await psql(`CREATE TABLE samples (shape text, x float8);
    COPY samples FROM STDIN (FORMAT csv);\n${csvOf(GROUPS)}\\.\nANALYZE samples;`);
  const whole = await query('samples', '--column', 'x');
  const grouped = await query('samples', '--column', 'x', '--by', 'shape');
  await checkCommand(await saved(whole, '--csv'));
  await checkGroups(await saved(grouped, '--csv'));
  await psql(`CREATE TABLE kept AS ${grouped}`);
  await checkGroups(await saved('TABLE kept'));
  await checkGroups(await saved('COPY kept TO STDOUT'));
  await checkGroups(await saved('SELECT json_agg(kept) FROM kept', '--tuples-only', '--no-align'));
  for (const sql of [whole, grouped]) {
    const plan = await psql(`EXPLAIN (FORMAT json) ${sql}`, '--tuples-only', '--no-align');
    assert.equal(passesOf(JSON.parse(plan)[0].Plan), 3);
  }

  const odd = `"${ODD_NAME.replaceAll('"', '""')}"`;
  const oddQuery = await query(ODD_NAME, '--schema', ODD_NAME, '--column', ODD_NAME);
  for (const [type, texts, values] of TYPES) {
    await psql(`DROP SCHEMA IF EXISTS ${odd} CASCADE; CREATE SCHEMA ${odd};
      CREATE TABLE ${odd}.${odd} AS SELECT unnest(CAST('{${texts.join()}}' AS ${type}[])) AS ${odd}`);
    await checkColumn(await saved(oddQuery, '--csv'), values);
  }
}

/** Counts the scans of the table, and fails if its rows reach a sort or a loop before a count. */
function passesOf(node, above = []) {
  const type = node['Node Type'];
  if (node['Relation Name'] === 'samples') {
    assert.doesNotMatch(above.join(), /Sort|Nested Loop|Merge Join|WindowAgg/);
    return 1;
  }
  const path = node.Strategy === 'Hashed' ? [] : [...above, type];
  return (node.Plans ?? []).reduce((sum, child) => sum + passesOf(child, path), 0);
}

/** Starts a server on loopback, which ends with the check, and returns a psql for it. */
async function startCluster(folder) {
  const newest = existsSync(DEBIAN) && readdirSync(DEBIAN).sort((a, b) => b - a)[0];
  const programs = process.env.PARETIAN_POSTGRES ?? join(DEBIAN, String(newest), 'bin');
  if (!existsSync(join(programs, 'initdb'))) {
    throw new Error('Install postgresql, or set PARETIAN_POSTGRES to the folder that has initdb.');
  }
  const [data, secret, password] = [join(folder, 'data'), join(folder, 'password'), randomUUID()];
  const env = { PATH: process.env.PATH, PGPASSWORD: password, PGCLIENTENCODING: 'UTF8' };
  const server = { cwd: folder, env };
  writeFileSync(secret, password, { mode: 0o600 });
  // PostgreSQL refuses to run as root.
  if (process.getuid() === 0) {
    server.uid = Number(await run('id', ['-u', 'nobody']));
    server.gid = Number(await run('id', ['-g', 'nobody']));
    for (const path of [folder, secret]) chownSync(path, server.uid, server.gid);
  }
  const setup = ['-D', data, '-U', 'paretian', '-A', 'scram-sha-256', '--pwfile', secret];
  await run(join(programs, 'initdb'), [...setup, '-E', 'UTF8', '--no-locale', '--no-sync'], server);

  const address = ['-h', '127.0.0.1', '-p', String(await freePort())];
  let failure;
  run(join(programs, 'postgres'), ['-D', data, ...address, '-k', '', '-F'], server).then(
    () => (failure = new Error('PostgreSQL has stopped.')),
    (error) => (failure = error),
  );
  const login = [...address, '-U', 'paretian', '-d', 'postgres', '-Xqw', '-v', 'ON_ERROR_STOP=1'];
  const psql = (input, ...flags) =>
    run(join(programs, 'psql'), [...login, ...flags], { env, input });
  for (let tries = 0; ; tries++) {
    await sleep(200);
    try {
      await psql('SELECT 1');
      return psql;
    } catch (error) {
      if (failure || tries === 150) throw failure ?? error;
    }
  }
}

function freePort() {
  return new Promise((resolve, reject) => {
    const probe = createServer().on('error', reject);
    probe.listen(0, '127.0.0.1', () => {
      const { port } = probe.address();
      probe.close(() => resolve(port));
    });
  });
}
