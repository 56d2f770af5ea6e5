import { faces, fromGrey, pgm, picture } from './pictures.ts';

/** 23 pictures with parts to their names, a split, a side table, a copy and two odd ones. */
export async function classWithFacts() {
  const pathOf = (person, shot) =>
    `set/${shot > 4 ? 'test' : 'train'}/${person}.${shot % 2 ? 'HA' : 'SA'}.${shot}.pgm`;
  const pictures = await faces(pgm, pathOf, 7);
  const table = Object.keys(pictures).map((path, i) => `${path},${i % 3 ? 'no' : 'yes'}`);
  return {
    ...pictures,
    'set/test/Ada.HA.9.png': await fromGrey(picture(0, 0)).resize(96).png().toBuffer(),
    'set/train/Bo.SA.8_Ambient.pgm': pgm(picture(1, 9)),
    'set/facts.csv': ['file,glasses', ...table].join('\n'),
  };
}
