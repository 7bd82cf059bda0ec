import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function onPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

function findChromium(): string {
  const given = process.env.PARETIAN_CHROMIUM;
  if (given) {
    const path = existsSync(given) ? given : onPath(given);
    if (path) return path;
    throw new Error(`PARETIAN_CHROMIUM is "${given}", but there is no such program.`);
  }
  const path = NAMES.map(onPath).find(Boolean);
  if (path) return path;
  throw new Error(
    `The browser tests need Chromium, and none of ${NAMES.join(', ')} is on PATH. ` +
      'Install it (on Debian: apt-get install chromium), or set PARETIAN_CHROMIUM to its path.',
  );
}

export function launchChromium(): Promise<Browser> {
  // Playwright's own flags already turn off the browser's background traffic.
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
}
