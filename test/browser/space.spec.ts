import { expect, test } from '../support/fixtures.ts';

const selected = (app) => app.figure('Selected').locator('b');

test('zooming shows more faces, and empty space shows the face that would be there', async ({
  app,
  page,
}) => {
  await app.sample('view=space');
  const map = page.getByRole('application', { name: /^Face space/ });
  const pictured = async () => Number(await map.getAttribute('data-pictures'));
  const before = await pictured();
  expect(before).toBeGreaterThan(20);
  const imagined = async (x, y) => {
    await map.hover({ position: { x, y } });
    return app.pixels(page.getByRole('img', { name: 'What would lie at this point' }));
  };
  const { height } = await map.boundingBox();
  expect(await imagined(62, 5)).not.toEqual(await imagined(62, height - 42));
  await page.mouse.wheel(0, -600);
  await expect.poll(pictured).toBeGreaterThan(1.5 * before);
  await map.press('0');
  await expect.poll(pictured).toBe(before);
});

test('search highlights a person, and the neighbours are the nearest in k scores', async ({
  app,
  page,
}) => {
  await app.sample('view=space');
  await page.getByLabel('Search by name').fill('person 17');
  await expect(selected(app)).toHaveText('Person 17 · 01');
  await expect(page.getByRole('list', { name: 'Colours' }).getByRole('listitem')).toHaveText([
    'Person 17',
    'Others',
  ]);
  for (const k of [1, 30]) {
    await app.setK(k);
    const [, ...rows] = await app.csv('projected.csv');
    const distance = (row) =>
      Math.hypot(...row.slice(2).map((score, i) => score - rows[160][i + 2]));
    const nearest = rows.toSorted((a, b) => distance(a) - distance(b)).slice(1, 9);
    const shown = await app
      .figure(/^Nearest in/)
      .getByRole('button')
      .evaluateAll((buttons) => buttons.map(({ title }) => title));
    expect(shown).toEqual(nearest.map(([name]) => name.replace('/', ' · ')));
  }
  await page.getByLabel('Search by name').fill('nobody');
  await expect(page.getByText('No match')).toBeVisible();
});

test('an eigenface opens from the gallery and from the axes', async ({ app, page }) => {
  await app.sample();
  const [, ...rows] = await app.csv('projected.csv');
  const gallery = page.getByRole('listbox', { name: 'Eigenfaces' });
  await gallery.press('ArrowRight');
  await gallery.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Eigenface 2' })).toContainText('−3 SD');
  const highest = rows.reduce((a, b) => (Number(b[3]) > Number(a[3]) ? b : a));
  await expect(app.figure('Highest scores').getByRole('button').last()).toHaveAttribute(
    'title',
    highest[0].replace('/', ' · '),
  );
  expect((await app.table('Scores')).reduce((total, [, count]) => total + count, 0)).toBe(400);
  await page.keyboard.press('Escape');
  await expect(gallery).toBeFocused();
  await app.tab('Face space');
  await page.getByLabel('y: PC').fill('7');
  await app.button('y: PC7').click();
  await expect(page.getByRole('dialog', { name: 'Eigenface 7' })).toBeVisible();
});

test('3-D draws any three components, and survives more visits than there are contexts', async ({
  app,
  page,
}) => {
  const warnings = [];
  page.on(
    'console',
    (message) => /Too many active WebGL/.test(message.text()) && warnings.push(message.text()),
  );
  await app.sample('view=space&part=3d&components=10&size=12x12');
  await page.getByLabel('z: PC').fill('5');
  await expect
    .poll(() =>
      page.locator('.js-plotly-plot').evaluate((plot) => plot.layout.scene.zaxis.title.text),
    )
    .toMatch(/^PC5/);
  for (let visit = 0; visit < 4; visit++) {
    await page.getByRole('radio', { name: '2-D' }).check();
    await page.getByRole('radio', { name: '3-D' }).check();
    await expect(page.locator('[data-plot=drawn] canvas').first()).toBeVisible();
  }
  expect(warnings).toEqual([]);
});

test('by touch: a tap selects, and a pinch zooms', async ({ browser, baseURL }) => {
  const context = await browser.newContext({
    baseURL,
    hasTouch: true,
    isMobile: true,
    viewport: { width: 390, height: 844 },
  });
  const page = await context.newPage();
  await page.goto('?data=sample&view=space&components=10&size=12x12');
  const map = page.getByRole('application', { name: /^Face space/ });
  await map.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await map.boundingBox();
  await page.touchscreen.tap(x + 0.6 * width, y + height / 2);
  await expect(page).toHaveURL(/row=\d+/);
  const before = Number(await map.getAttribute('data-pictures'));
  const session = await context.newCDPSession(page);
  const fingers = (spread) =>
    [-spread, spread].map((offset) => ({ x: x + width / 2 + offset, y: y + height / 2 }));
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(30) });
  for (const spread of [50, 90])
    await session.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: fingers(spread),
    });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect
    .poll(async () => Number(await map.getAttribute('data-pictures')))
    .toBeGreaterThan(before);
  await context.close();
});

test('without WebGL, 2-D works and 3-D says why it cannot', async ({
  playwright,
  launchOptions,
  baseURL,
}) => {
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, '--disable-3d-apis'],
  });
  const page = await browser.newPage({ baseURL });
  await page.goto('?data=sample&view=space&components=10&size=12x12');
  await expect(page.getByRole('application')).toHaveAttribute('data-pictures', /\d\d/);
  await page.getByRole('radio', { name: '3-D' }).check();
  await expect(page.getByText('3-D needs WebGL')).toBeVisible();
  await browser.close();
});
