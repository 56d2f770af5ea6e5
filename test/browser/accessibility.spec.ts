import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/app.ts';
import { tgz } from '../support/archives.ts';
import { faces } from '../support/pictures.ts';
import { CLEAN } from '../support/tables.ts';

const archive = { 'faces.tgz': tgz(await faces(undefined, undefined, 6)) };

/** Calls `check` with a name on every screen that the open data has. */
async function tour(app, check) {
  const { page } = app;
  for (const tab of await page.getByRole('tab').allInnerTexts()) {
    await app.tab(tab);
    await app.settled();
    const parts = page.getByRole('radiogroup', { name: /^(Part|Dimensions)$/ }).getByRole('radio');
    for (let part = 0; part === 0 || part < (await parts.count()); part++) {
      if (part > 0) await parts.nth(part).check();
      await app.settled();
      await check(`${tab} ${part}`);
    }
  }
  await app.tab('Overview');
  const panels = {
    component: () => page.getByRole('option').first().click(),
    table: () => app.button('Table: Singular values').click(),
    recipe: () => app.button('Recipe').click(),
    menu: () => app.button('Export').click(),
  };
  if (await app.button('Columns').count()) panels.columns = () => app.button('Columns').click();
  for (const [name, open] of Object.entries(panels)) {
    await open();
    await page.locator('dialog, .recipe, .menu').waitFor();
    await app.settled();
    await check(name);
    await page.keyboard.press('Escape');
  }
}

for (const colorScheme of ['light', 'dark']) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });
    for (const [kind, files] of [
      ['pictures', archive],
      ['a table', { table: CLEAN }],
    ]) {
      test(`axe finds nothing on any screen of ${kind}`, async ({ app, page }) => {
        test.slow();
        const found = [];
        async function check(screen) {
          const { violations } = await new AxeBuilder({ page })
            .options({ resultTypes: ['violations'] })
            .setLegacyMode()
            .analyze();
          found.push(
            ...violations.map(({ id, nodes }) => `${screen}: ${id} at ${nodes[0].target}`),
          );
        }
        await page.goto('?k=2');
        await app.pick({ empty: '' });
        await app.state('error');
        await check('first screen');
        await app.pick(files);
        await app.ready();
        await tour(app, check);
        expect(found).toEqual([]);
      });
    }
  });
}

test.describe('at 390 px', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
  for (const [kind, files] of [
    ['pictures', archive],
    ['a table', { table: CLEAN }],
  ]) {
    test(`no screen of ${kind} is wider than the phone`, async ({ app, page }) => {
      await app.open(files);
      await tour(app, async (screen) => {
        const overflow = await page.evaluate(() =>
          [document.documentElement, ...document.querySelectorAll('dialog, .tabs')].map(
            (box) => box.scrollWidth - box.clientWidth,
          ),
        );
        expect(Math.max(...overflow), screen).toBeLessThanOrEqual(0);
      });
    });
  }
});

test('Tab reaches every control of every tab, and shows where it is', async ({ app, page }) => {
  await app.open(archive);
  for (const tab of (await page.getByRole('tab').allInnerTexts()).reverse()) {
    await page.getByRole('tab', { selected: true }).press('ArrowLeft');
    await expect(page.getByRole('tab', { selected: true })).toHaveText(tab);
    await app.settled();
    await app.k.focus();
    const controls = await page.evaluateHandle(
      () =>
        new Set(
          [
            ...document.querySelectorAll('.tab-content :is(button, select, input, [tabindex="0"])'),
          ].filter(
            (control) => !control.matches(':disabled, [aria-hidden], [type=radio]:not(:checked)'),
          ),
        ),
    );
    for (
      let presses = (await controls.evaluate(({ size }) => size)) + 15;
      presses > 0 && (await controls.evaluate(({ size }) => size)) > 0;
      presses--
    ) {
      await page.keyboard.press('Tab');
      const outline = await controls.evaluate((waiting) => {
        const focused = document.activeElement;
        waiting.delete(focused);
        return getComputedStyle(focused.matches('[type=radio]') ? focused.parentElement : focused)
          .outlineStyle;
      });
      expect(outline, tab).toBe('solid');
    }
    expect(
      await controls.evaluate((waiting) => [...waiting].map(({ outerHTML }) => outerHTML)),
    ).toEqual([]);
  }
});
