import { readFileSync } from 'node:fs';

const SHEET_WIDTH = 2000;

const STYLE = `
  body { margin: 12px; background: #555; color: white; font: 18px sans-serif }
  h1 { margin: 0 0 8px; font-size: 22px }
  main { display: grid; gap: 12px; align-items: start }
  figure { margin: 0 }
  div { position: relative; margin-top: 4px }
  img { display: block; width: 100% }
  i { position: absolute; top: 0; width: 100%; border-bottom: 2px dashed magenta }`;

/** Lays the shots of one look out on labelled sheets, and returns their paths. */
export async function writeSheets(browser, stem, title, { viewport }, shots) {
  const { width, height } = viewport;
  const [columns, rows] = width < height ? [6, 1] : [3, 3];
  const tile = ({ state, path }) => `
    <figure>${state}<div>
      <img src="data:image/png;base64,${readFileSync(path, 'base64')}">
      <i style="aspect-ratio: ${width} / ${height}"></i>
    </div></figure>`;
  const page = await browser.newPage({ viewport: { width: SHEET_WIDTH, height: 100 } });
  const paths = [];
  for (let first = 0; first < shots.length; first += columns * rows) {
    const number = paths.length + 1;
    await page.setContent(`<style>${STYLE}</style>
      <h1>${title}, sheet ${number}. The dashed line is the bottom of the window.</h1>
      <main style="grid-template-columns: repeat(${columns}, 1fr)">
        ${shots
          .slice(first, first + columns * rows)
          .map(tile)
          .join('')}
      </main>`);
    paths.push(`${stem}-${number}.png`);
    await page.screenshot({ path: paths.at(-1), fullPage: true });
  }
  await page.close();
  return paths;
}
