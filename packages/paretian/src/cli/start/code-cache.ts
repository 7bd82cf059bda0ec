import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

const KEPT_MILLISECONDS = 30 * 24 * 3600 * 1000;
const WRITABLE_BY_OTHERS = 0o022;
const WRITABLE_BY_ALL = 0o002;

/** Compiled code between runs. It only saves time, so neither method ever fails. */
export interface CodeCache {
  read(): Buffer | undefined;
  write(compile: () => Buffer): void;
}

/** The cache of a name for a script, which holds as long as its `version` and Node stay the same. */
export function codeCache(script: string, name: string, version: string): CodeCache {
  const folder = cacheFolder();
  if (folder === undefined) return { read: () => undefined, write: () => undefined };
  const place = shortHash(`${script} ${process.version} ${process.arch}`);
  const file = join(folder, `${name}-${place}.v8`);
  // V8 would crash on damaged bytes. Two copies are compared sooner than a checksum's module loads.
  const stamp = Buffer.from(version);

  return {
    read() {
      try {
        if (!isOnOwnGround(folder)) return undefined;
        if (!isPrivate(lstatSync(folder)) || !isPrivate(lstatSync(file))) return undefined;
        const bytes = readFileSync(file);
        const size = (bytes.length - stamp.length) / 2;
        const code = bytes.subarray(0, size);
        const isWhole = code.equals(bytes.subarray(size, 2 * size));
        return isWhole && stamp.equals(bytes.subarray(2 * size)) ? code : undefined;
      } catch {
        return undefined;
      }
    },
    write(compile) {
      try {
        if (!isOnOwnGround(folder)) return;
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        if (!isPrivate(lstatSync(folder))) return;
        removeOld(folder);
        const code = compile();
        replaceFile(file, Buffer.concat([code, code, stamp]));
      } catch {
        // The next run compiles again.
      }
    },
  };
}

function shortHash(text: string): string {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return hash.toString(36);
}

function cacheFolder(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME = '', LOCALAPPDATA, HOME = '' } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE) return undefined;
  const usual = join(HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  const candidates = process.platform === 'win32' ? [LOCALAPPDATA ?? ''] : [XDG_CACHE_HOME, usual];
  const base = candidates.find((path) => isAbsolute(path));
  return base && join(base, 'paretian');
}

/** The cache is run as code, so nobody else may have written it. On Windows, its folder sees to that. */
function isPrivate(stats: Stats): boolean {
  if (stats.isSymbolicLink()) return false;
  if (!process.geteuid) return true;
  return stats.uid === process.geteuid() && (stats.mode & WRITABLE_BY_OTHERS) === 0;
}

/** Whether the nearest folder above is the user's: not a shared one, nor another's home under sudo. */
function isOnOwnGround(path: string): boolean {
  if (!process.geteuid) return true;
  const above = statSync(dirname(path), { throwIfNoEntry: false });
  if (!above) return isOnOwnGround(dirname(path));
  return above.uid === process.geteuid() && (above.mode & WRITABLE_BY_ALL) === 0;
}

/** Clears away the caches of installs and versions of Node that are gone. One in use is made again. */
function removeOld(folder: string): void {
  for (const name of readdirSync(folder).filter((name) => /\.v8(\.\d+)?$/.test(name))) {
    const path = join(folder, name);
    if (Date.now() - lstatSync(path).mtimeMs > KEPT_MILLISECONDS) rmSync(path, { force: true });
  }
}

function replaceFile(file: string, bytes: Buffer): void {
  const draft = `${file}.${process.pid}`;
  try {
    writeFileSync(draft, bytes, { mode: 0o600, flag: 'wx' });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
