import axe from 'axe-core';

/** What axe finds wrong in the page, or `within` one part of it, by all its rules or only `rules`. */
export async function violations(page, { within = 'html', rules } = {}) {
  // Putting axe in a page is slow, and so is done once.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async ([within, runOnly]) => {
      const options = { resultTypes: ['violations'], ...(runOnly && { runOnly }) };
      const found = await window.axe.run(within, options);
      return found.violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`);
    },
    [within, rules],
  );
}
