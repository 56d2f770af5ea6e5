import { expect, test } from '../support/fixtures.ts';
import { tgz } from '../support/archives.ts';
import { classWithFacts } from '../support/labelled.ts';

test('name parts, a side table, the split, copies and odd pictures outlast a reload', async ({
  app,
  page,
}) => {
  await app.open({ 'set.tgz': tgz(await classWithFacts()) }, 'colour=glasses');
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
  await app.reloadOnceStored();
  await expectAllKept();
});
