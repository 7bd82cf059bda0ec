// The root's `prepare` script, which npm runs on an install from git.
import { sep } from 'node:path';
import { root } from './workspace.mjs';

const { npm_command: command, npm_config_user_agent: agent = '', INIT_CWD = '' } = process.env;

// An install of the checkout's own dependencies needs no bundle, and a stale one would answer
// `import 'paretian'` there. On an install from git, npm runs this again from the user's folder.
const isOwnInstall = command !== 'pack' && (INIT_CWD + sep).startsWith(root + sep);

if (!isOwnInstall && !agent.startsWith('pnpm/')) {
  const { writeBundle } = await import('./bundle.mjs');
  await writeBundle();
}
