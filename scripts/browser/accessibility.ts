import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** Axe must find nothing serious or critical, with the system set to light and then to dark. */
export async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const findings: string[] = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await settle(page);
    const { violations } = await page.evaluate<axe.AxeResults>(
      `axe.run({ resultTypes: ['violations'] })`,
    );
    for (const { id, impact, nodes } of violations) {
      if (impact !== 'serious' && impact !== 'critical') continue;
      findings.push(
        ...nodes.map((node) => `${colorScheme}, ${id}, ${node.target}: ${node.failureSummary}`),
      );
    }
  }
  await page.emulateMedia({ colorScheme: 'light' });
  expect(findings, 'findings of axe').toEqual([]);
}

/** The page must fit a phone's width. It is left at that width. */
export async function expectNoSidewaysScroll(page: Page, width = 375): Promise<void> {
  await page.setViewportSize({ width, height: 800 });
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { timeout: 10_000 })
    .toBeLessThanOrEqual(width);
}

/** Contrast measured halfway through a change of colours would be wrong. */
function settle(page: Page): Promise<void> {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
    }
  });
}
