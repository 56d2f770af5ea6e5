import { expect, test } from '../support/fixtures.ts';
import { tgz } from '../support/archives.ts';
import { faces, fromGrey, pgm, picture } from '../support/pictures.ts';

test('name parts, a side table, the split, copies and odd pictures outlast a reload and a saved page', async ({
  app,
  page,
}, testInfo) => {
  const pathOf = (person, shot) =>
    `set/${shot > 4 ? 'test' : 'train'}/${person}.${shot % 2 ? 'HA' : 'SA'}.${shot}.pgm`;
  const pictures = await faces(pgm, pathOf, 7);
  const table = Object.keys(pictures).map((path, i) => `${path},${i % 3 ? 'no' : 'yes'}`);
  const files = {
    ...pictures,
    'set/test/Ada.HA.9.png': await fromGrey(picture(0, 0)).resize(96).png().toBuffer(),
    'set/train/Bo.SA.8_Ambient.pgm': pgm(picture(1, 9)),
    'set/facts.csv': ['file,glasses', ...table].join('\n'),
  };
  await app.open({ 'set.tgz': tgz(files) }, 'colour=glasses');
  await expect(page.getByRole('list', { name: 'Colours' })).toContainText('yes');
  expect((await app.summary()).odd).toHaveLength(2);
  await app.button('Leave them out').click();
  await expect(page.locator('.dataset-counts')).toContainText(
    /^21 pictures.*own split: \d+ train, \d+ test/,
  );

  await app.button('Recipe').click();
  await page.getByLabel('Leave out 2 odd pictures').uncheck();
  await page.getByLabel('A picture is named by').selectOption('Part 2 of the name (HA)');
  await app.button('Apply').click();
  await expect(page.locator('.dataset-counts')).toContainText('2 people');
  await app.button('Close').click();
  await app.tab('Recognise');
  await app.button('Use the set’s own split').click();

  async function expectAllKept() {
    await app.settled();
    await expect(app.figure('Train and test')).toContainText(
      '14 pictures to train on and 9 to test',
    );
    expect(await app.summary()).toMatchObject({
      labels: { HA: 13, SA: 10 },
      duplicates: [['set/test/Ada.HA.9.png', 'set/train/Ada.HA.1.pgm']],
    });
  }
  await expectAllKept();
  await page.reload();
  await expectAllKept();
  await app.openSavedPage(testInfo);
  await expectAllKept();
});
