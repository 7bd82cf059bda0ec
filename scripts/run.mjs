// Every root script goes through here, so that a fresh clone needs only Node and npm:
// it installs with the pinned pnpm, builds what the task needs, and runs the task.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { invocation } from './invocation.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const callerFolder = process.env.INIT_CWD ?? process.cwd();
const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : '');
const env = {
  ...process.env,
  PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
};

/** Runs a command and stops on failure. A quiet one shows its output only then. */
function run(command, words, { cwd = root, quiet = false } = {}) {
  const { file, args, shell } = invocation(command, words);
  const stdio = quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit';
  const result = spawnSync(file, args, { cwd, env, shell, stdio, maxBuffer: Infinity });
  if (result.status === 0) return;
  if (result.error) console.error(`Could not run ${command}: ${result.error.message}`);
  else if (quiet) console.error(`${result.stdout}${result.stderr}`);
  process.exit(result.status ?? 1);
}

function install() {
  if (read('node_modules/.pnpm/lock.yaml') === read('pnpm-lock.yaml')) return;
  console.error('Installing dependencies and building; only the first run takes this long.');
  const { packageManager } = JSON.parse(read('package.json'));
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
  run('npx', ['--yes', packageManager, 'install', ...flags], { quiet: true });
}

function build(folder) {
  const filter = folder ? [`--filter={./${folder}}...`] : [];
  run('turbo', ['run', 'build', '--output-logs=errors-only', ...filter], {
    quiet: Boolean(folder),
  });
}

function runBuilt(folder, file, args) {
  build(folder);
  run(process.execPath, [join(root, folder, file), ...args], { cwd: callerFolder });
}

const paretian = (args) => runBuilt('packages/paretian', 'bin/paretian.js', args);

function lab([name, ...args]) {
  const commands = readdirSync(join(root, 'apps/lab/src'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -'.ts'.length));
  if (commands.includes(name)) return runBuilt('apps/lab', `dist/${name}.js`, args);
  console.error(`Usage: npm run lab -- NAME, where NAME is one of ${commands.join(', ')}.`);
  process.exit(2);
}

function release(script, args = []) {
  run(process.execPath, [`scripts/release/${script}.mjs`, ...args]);
}

/** tsc leaves the output of a deleted source in place, and a tarball would take it along. */
function removeStaleOutput() {
  for (const name of readdirSync(join(root, 'packages'))) {
    const folder = join(root, 'packages', name);
    for (const path of readdirSync(join(folder, 'dist'), { recursive: true })) {
      const source = path.replace(/\.(js|d\.ts)$/, '.ts');
      const isBundledCommand = name === 'paretian' && path.split(sep)[0] === 'command';
      if (isBundledCommand || existsSync(join(folder, 'src', source))) continue;
      rmSync(join(folder, 'dist', path), { recursive: true, force: true });
    }
  }
}

const tasks = {
  start(args) {
    // The file may not be redistributed, so it is read where the dev dependency keeps it.
    const prices = join(root, 'apps/lab/node_modules/vega-datasets/data/sp500-2000.csv');
    paretian(['analyze', prices, '--column', 'adjclose', '--transform', 'log-returns', ...args]);
  },
  paretian,
  lab,
  bench: (args) => runBuilt('apps/lab', 'dist/bench/main.js', args),
  build: () => build(),
  test(args) {
    build('packages/paretian');
    run('vitest', ['run', ...args]);
  },
  'test:browser'(args) {
    if (!env.PARETIAN_DEMO_DIR && !env.PARETIAN_DOCS_DIR) build();
    run('vitest', ['run', '--config', 'scripts/browser/vitest.config.ts', ...args]);
  },
  lint: (args) => run('eslint', ['.', ...args]),
  typecheck() {
    for (const project of ['.', 'apps/demo', 'apps/docs']) run('tsc', ['--project', project]);
  },
  format: () => run('prettier', ['--write', '--log-level=warn', '.']),
  'format:check': () => run('prettier', ['--check', '.']),
  'check:imports': () => run(process.execPath, ['scripts/check-imports.mjs']),
  'check:api'() {
    build('packages/paretian');
    release('check-manifests');
    release('check-api');
  },
  'update:api'() {
    build('packages/paretian');
    release('check-api', ['--update']);
  },
  'check:engines'(args) {
    build('packages/paretian');
    run(process.execPath, ['scripts/engines/check.mjs', ...args]);
  },
  'check:installs': (args) => release('check-installs', args),
  demo(args) {
    build('apps/demo');
    run('pnpm', ['exec', 'vite', 'preview', ...args], { cwd: join(root, 'apps/demo') });
  },
  docs(args) {
    build('apps/docs');
    if (!args.includes('--serve')) {
      console.log(
        'Built apps/docs/dist. Open its index.html, or for the search and the demo run: npm run docs -- --serve',
      );
      return;
    }
    const flags = args.filter((arg) => arg !== '--serve');
    run('pnpm', ['exec', 'vite', 'preview', ...flags], { cwd: join(root, 'apps/docs') });
  },
  changeset(args) {
    run('changeset', args);
    if (args[0] !== 'version') return;
    // Changesets passes over the private root, which an install from git presents as `paretian`.
    const { version } = JSON.parse(read('packages/paretian/package.json'));
    run('npm', ['pkg', 'set', `version=${version}`]);
  },
  pack([folder = '.']) {
    build('packages/paretian');
    removeStaleOutput();
    const destination = resolve(callerFolder, folder);
    run('pnpm', ['--filter', './packages/*', 'pack', '--pack-destination', destination]);
  },
};

const [task, ...args] = process.argv.slice(2);
install();
tasks[task](args);
