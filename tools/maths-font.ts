import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

const MODULE = 'virtual:maths-font';
const FONT = '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2';

function between(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

/** MathML draws a variable with a letter of Unicode's own italic alphabet, whose h stands apart. */
const CHARACTERS = `${between(0x20, 0x7e)}${between(0x1d434, 0x1d467)}ℎ𝜆𝜇𝜎λμσ∑‖≈≤−⋅⋯…×⊤∈ℝ′`;

/** Makes `virtual:maths-font` the few glyphs that formulas need, since many phones have no maths font. */
export function mathsFont(): Plugin {
  return {
    name: 'maths-font',
    resolveId: (source) => (source === MODULE ? `\0${MODULE}` : null),
    async load(id: string): Promise<string | null> {
      if (id !== `\0${MODULE}`) return null;
      const whole = await readFile(createRequire(import.meta.url).resolve(FONT));
      const subset = await subsetFont(whole, CHARACTERS, { targetFormat: 'woff2' });
      return `export default '${subset.toString('base64')}';`;
    },
  };
}
