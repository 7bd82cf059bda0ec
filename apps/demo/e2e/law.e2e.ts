import { formatNumber, stable } from 'paretian';
import {
  browserTest,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
} from '../../../scripts/browser/index.js';

const test = browserTest('demo');

const shown = (value, digits) => formatNumber(value, digits).replaceAll('-', '−');
const cells = (page, table, row) =>
  page
    .getByRole('table', { name: table })
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: row, exact: true }) })
    .getByRole('cell')
    .allInnerTexts();
const summary = (page, name) => page.locator(`dt:text-is("${name}") + dd`).innerText();

test("shows the library's numbers for the law in the address", async ({ page, open }) => {
  await open(
    '#view=law&law.alpha=1.3&law.beta=-0.4&law.scale=2&law.location=1&law.parameterization=S0',
  );
  const law = stable({ alpha: 1.3, beta: -0.4, scale: 2, location: 1, parameterization: 'S0' });
  const normal = stable({ alpha: 2, scale: 2, location: 1 });
  const offset = 3 * Math.SQRT2 * 2;
  expect(await summary(page, 'Mean')).toBe(shown(law.mean()));
  expect(await summary(page, 'Variance')).toBe('∞');
  expect(await cells(page, 'Quantiles', '99%')).toEqual(
    [law, normal].map((one) => shown(one.quantile(0.99))),
  );
  expect(await cells(page, 'Tail probabilities', '3 σ')).toEqual([
    shown(law.cdf(1 - offset), 3),
    shown(law.sf(1 + offset), 3),
    '0.00135',
  ]);
  expect(await page.locator('pre').innerText()).toMatch(/alpha: 1.3,\s+beta: -0.4,[^]*'S0'/);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test('draws the Cauchy density where its formula puts it', async ({ page, open }) => {
  await open('#view=law');
  await page.getByRole('button', { name: 'Cauchy' }).click();
  expect(await summary(page, 'Mean')).toBe('undefined');
  const { path, width, height } = await page.locator('path.stable').evaluate((curve) => ({
    path: curve.getAttribute('d'),
    width: curve.ownerSVGElement.width.baseVal.value,
    height: curve.ownerSVGElement.height.baseVal.value - 1,
  }));
  const points = path.slice(1).split('L');
  expect(points.length).toBeGreaterThan(200);
  // The axes run from −10 to 10 and from 0 to 0.4.
  for (const [across, down] of points.map((point) => point.split(',').map(Number))) {
    const density = 1 / (Math.PI * (1 + ((20 * across) / width - 10) ** 2));
    expect(Math.abs(height * (1 - density / 0.4) - down)).toBeLessThan(1);
  }
});

test('the keyboard moves a slider, and the box, the law and the address follow', async ({
  page,
  open,
}) => {
  await open('#view=law');
  await page.getByRole('slider', { name: 'alpha' }).press('End');
  expect(await page.getByRole('textbox', { name: 'alpha' }).inputValue()).toBe('2');
  expect(await summary(page, 'Variance')).toBe('2');
  await page.getByRole('radio', { name: 'S0' }).check();
  await expect.poll(() => page.url()).toMatch(/law.alpha=2&law.parameterization=S0/);
});

test('has redrawn by the next frame, next to alpha 1 and at the ends too', async ({
  page,
  open,
}) => {
  await open('#view=law');
  await page.locator('path.stable').waitFor();
  const paths = await page.evaluate(async () => {
    const drawn = [];
    for (const beta of [-1, 0, 1]) {
      for (const alpha of [0.1, 0.5, 0.99, 1, 1.01, 1.99]) {
        for (const [name, value] of Object.entries({ alpha, beta })) {
          const slider = document.querySelector(`[type=range][aria-label=${name}]`);
          slider.value = value;
          slider.dispatchEvent(new Event('input'));
        }
        await new Promise(requestAnimationFrame);
        const curves = [...document.querySelectorAll('.curves path')];
        drawn.push(curves.map((curve) => curve.getAttribute('d')).join());
      }
    }
    return drawn;
  });
  expect(new Set(paths).size).toBe(18);
  expect(paths.join()).not.toMatch(/NaN|Infinity/);
});

test('says what is wrong with a parameter, and recovers', async ({ page, open }) => {
  await open('#view=law&law.alpha=3');
  expect(await page.getByRole('alert').innerText()).toMatch(
    /^alpha must be .* at most 2, but is 3/,
  );
  await page.getByRole('textbox', { name: 'alpha' }).fill('1.2');
  await page.locator('path.stable').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
  await page.getByRole('textbox', { name: 'scale' }).fill('wide');
  expect(await page.getByRole('alert').innerText()).toBe('scale must be a number, not "wide".');
  await expectAccessible(page);
});

test('far from zero, quantiles differ, and any x has its probability', async ({ page, open }) => {
  await open('#view=law&law.alpha=1&law.beta=0&law.location=100000');
  // The quartiles of the Cauchy law are a scale from its center.
  await page.getByLabel('Value x').fill('100,001');
  expect((await cells(page, 'Probabilities at x', 'P(X > 100001)'))[0]).toBe('0.2500');
  expect((await cells(page, 'Quantiles', '99%'))[0]).toBe('100,031.82');
  await page.getByLabel('Value x').fill('far');
  await page.getByText('x must be a number').waitFor();
});
