import assert from 'node:assert/strict';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkColumn, checkCommand, checkGroups, GROUPS, ODD_NAME, queryFor } from './cases.mjs';
import { run } from './processes.mjs';
import { csvOf } from './samples.mjs';

const DRIVER = fileURLToPath(new URL('spark.py', import.meta.url));

export async function checkSpark(folder) {
  const python = join(process.env.PARETIAN_SPARK ?? '', 'bin/python');
  if (!process.env.PARETIAN_SPARK || !existsSync(python)) {
    throw new Error(
      'Run "micromamba create -p DIR -c conda-forge pyspark", and set PARETIAN_SPARK to DIR.',
    );
  }
  const query = (...words) => queryFor('spark', ...words);
  const odd = `\`${ODD_NAME.replaceAll('`', '``')}\``;
  const job = {
    views: [
      `CREATE TEMP VIEW ${odd} AS SELECT CAST(x AS decimal(38, 4)) AS ${odd}
       FROM VALUES ('123456789012.3456'), ('-0.0001'), (NULL) AS v(x)`,
      'CREATE TEMP VIEW empty AS SELECT id FROM range(0)',
    ],
    queries: {
      whole: await query('samples', '--column', 'x'),
      grouped: await query('samples', '--column', 'x', '--by', 'shape'),
      odd: await query(ODD_NAME, '--column', ODD_NAME),
      empty: await query('empty', '--column', 'id'),
    },
  };
  const at = (name) => join(folder, name);
  writeFileSync(at('job.json'), JSON.stringify(job));
  writeFileSync(at('samples.csv'), csvOf(GROUPS));
  await run(python, [DRIVER], { cwd: folder, env: await environmentOf(python, folder) });

  await checkCommand(at('whole.csv'));
  for (const format of ['csv', 'json', 'parquet']) await checkGroups(at(`grouped.${format}`));
  await checkColumn(at('odd.csv'), [123456789012.3456, -0.0001, null]);
  await checkColumn(at('empty.csv'), []);
  for (const name of ['whole', 'grouped']) checkPlan(readFileSync(at(`${name}.plan`), 'utf8'));
}

/** The rows of the table must be counted where they lie, before any sort or shuffle. */
function checkPlan(plan) {
  const lines = plan.split('== Initial Plan ==')[0].split('\n');
  const depthOf = (line) => line.search(/[*A-Za-z]/);
  const scans = [...lines.keys()].filter((at) => lines[at].includes('FileScan'));
  assert.equal(scans.length, 3, `The table is read ${scans.length} times:\n${plan}`);
  for (const scan of scans) {
    for (let at = scan, depth = Infinity; ; at--) {
      if (depthOf(lines[at]) >= depth) continue;
      if (lines[at].includes('HashAggregate')) break;
      assert.doesNotMatch(lines[at], /Sort|Exchange|Window/);
      depth = depthOf(lines[at]);
    }
  }
}

/** Workers write under Spark's home, so the check gives them a home of links in its own folder. */
async function environmentOf(python, folder) {
  const printed = await run(python, ['-c', 'import pyspark; print(pyspark.__path__[0])']);
  const [installed, home] = [printed.trim(), join(folder, 'home')];
  mkdirSync(home);
  for (const name of ['bin', 'jars', 'python'])
    symlinkSync(join(installed, name), join(home, name));
  const library = readdirSync(join(home, 'jars')).find((name) => name.startsWith('scala-library'));
  return {
    ...process.env,
    PYSPARK_PYTHON: python,
    SPARK_HOME: home,
    SPARK_SCALA_VERSION: /\d+\.\d+/.exec(library)[0],
    SPARK_LOCAL_IP: '127.0.0.1',
    SPARK_LOCAL_HOSTNAME: 'localhost',
    SPARK_LOCAL_DIRS: folder,
    TMPDIR: folder,
    // The optimising compiler costs more than it gains in so short a run.
    JAVA_TOOL_OPTIONS: `-Djava.io.tmpdir=${folder} -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData`,
  };
}
