// Tests of the built apps in Chromium: `npm run test:browser [-- FILE]` runs apps/*/e2e/*.e2e.ts.
//
//   const test = browserTest('demo'); // or 'docs'
//   test('has a heading', async ({ page, open }) => {
//     await open('#view=law'); // relative to the app's base
//     await expect.poll(() => page.locator('h1').innerText()).toBe('Paretian');
//     await expectAccessible(page);
//   });
//
// apps/APP/dist is served on loopback under a nested path. PARETIAN_DEMO_DIR or PARETIAN_DOCS_DIR
// names another built folder, and then nothing is built. PARETIAN_CHROMIUM names the browser.
// A test fails on a console error, a page error, a failed request or a request to another host.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { launchChromium } from './chromium.js';
import { watchForProblems } from './problems.js';
import { serve } from './serve.js';

export { expectAccessible, expectNoSidewaysScroll } from './accessibility.js';
export type { Download, Locator, Page } from 'playwright-core';
export { expect };

const ACTION_TIMEOUT_MS = 60_000;

interface Fixtures {
  browser: Browser;
  /** The app's address, ending in a slash. */
  base: string;
  /** What has gone wrong so far. A test that provokes a problem takes it out of the list. */
  problems: string[];
  /** A page of 1280 by 900 in a fresh profile. */
  page: Page;
  open: (path?: string) => Promise<void>;
}

export function builtFolder(app: string): string {
  const given = process.env[`PARETIAN_${app.toUpperCase()}_DIR`];
  if (given) return resolve(process.env.INIT_CWD ?? '.', given);
  return fileURLToPath(new URL(`../../apps/${app}/dist`, import.meta.url));
}

/* eslint-disable no-empty-pattern -- Vitest reads what a fixture needs from its pattern. */
export function browserTest(app: 'demo' | 'docs') {
  return test.extend<Fixtures>({
    browser: [
      async ({}, use) => {
        const browser = await launchChromium();
        await use(browser);
        await browser.close();
      },
      { scope: 'file' },
    ],
    base: [
      async ({}, use) => {
        const { base, close } = await serve(builtFolder(app));
        await use(base);
        await close();
      },
      { scope: 'file' },
    ],
    problems: async ({}, use) => {
      const problems: string[] = [];
      await use(problems);
      expect(problems, 'problems in the browser').toEqual([]);
    },
    page: async ({ browser, base, problems }, use) => {
      const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
      context.setDefaultTimeout(ACTION_TIMEOUT_MS);
      await watchForProblems(context, new URL(base).origin, (problem) => problems.push(problem));
      await use(await context.newPage());
      await context.close();
    },
    open: async ({ page, base }, use) => {
      await use(async (path = '') => {
        await page.goto(new URL(path, base).href);
      });
    },
  });
}
