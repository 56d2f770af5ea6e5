// The contact sheet under a draft of the edits, by the same rules as the engine will apply.
import type { Raster } from '../../dataset/dataset.ts';
import { DOUBTFUL_BELOW, type Eyes } from '../../dataset/faces/face.ts';
import { chooseRows, labelCuts, leftOutNames } from '../../dataset/pictures/choose-rows.ts';
import { type Cut, faceCuts, wholePicture } from '../../dataset/pictures/cuts.ts';
import { editFor, type Edits } from '../../dataset/pictures/edits.ts';
import type { PictureSet } from '../../dataset/pictures/picture-set.ts';
import type { Recipe } from '../../engine/recipe.ts';

export interface Entry extends Cut {
  readonly label: string;
  /** `filtered` is left out by the recipe: an odd picture, or a person with too few. */
  readonly status: 'used' | 'doubtful' | 'left-out' | 'filtered' | 'faceless';
  /** Its row of the set's matrix. Null if it has none, or its eyes have moved since. */
  readonly row: number | null;
  readonly thumbnail: Raster | null;
  /** How many faces the search found in its picture, and whether the user has placed this one. */
  readonly found: number;
  readonly placed: boolean;
}

/** Pictures with no face come first, then doubtful faces. Correcting one does not move it. */
export function listEntries(pictures: PictureSet, recipe: Recipe, edits: Edits): Entry[] {
  const { faces } = recipe;
  const groups =
    faces === 'none'
      ? pictures.cuts.map((cut) => ({ path: cut.path, found: [], thumbnail: null, cuts: [cut] }))
      : pictures.searched.map((picture) => ({
          ...picture,
          cuts: faceCuts(picture.path, picture.found, faces, edits),
        }));
  const cuts = groups.flatMap((group) => group.cuts);
  const labelings = faces === 'none' ? pictures.labelings : labelCuts(cuts, pictures.known);
  const { labels, rows } = chooseRows({ cuts, labelings, odd: pictures.odd }, recipe, edits);
  const [used, leftOut] = [new Set(rows), leftOutNames(cuts, edits)];
  const applied = new Map(pictures.cuts.map(({ name }, row) => [name, row]));

  function rowOf({ name, face }: Cut, index: number): number | null {
    if (!face) return index;
    const row = applied.get(name);
    if (row === undefined) return null;
    const before = pictures.cuts[row].face;
    return face === before || JSON.stringify(face) === JSON.stringify(before) ? row : null;
  }
  function statusOf({ name, face }: Cut, index: number): Entry['status'] {
    if (!used.has(index)) return leftOut.has(name) ? 'left-out' : 'filtered';
    return face && face.confidence < DOUBTFUL_BELOW ? 'doubtful' : 'used';
  }

  let next = 0;
  const ranked = groups.flatMap(({ path, found, thumbnail, cuts: own }): [number, Entry][] => {
    const shared = { thumbnail, found: found.length };
    if (own.length === 0)
      return [
        [
          -1,
          {
            ...wholePicture(path),
            ...shared,
            label: '',
            status: 'faceless',
            row: null,
            placed: false,
          },
        ],
      ];
    return own.map((cut, place) => {
      const index = next++;
      const sureness = thumbnail ? -1 : Math.min(DOUBTFUL_BELOW, found.at(place)?.confidence ?? 1);
      const placed = cut.face !== null && editFor(edits.eyes, cut.name) !== undefined;
      return [
        sureness,
        {
          ...cut,
          ...shared,
          label: labels[index],
          status: statusOf(cut, index),
          row: rowOf(cut, index),
          placed,
        },
      ];
    });
  });
  return ranked.sort(([a], [b]) => a - b).map(([, entry]) => entry);
}

export function withLabel(edits: Edits, entries: readonly Entry[], label: string): Edits {
  const named = Object.fromEntries(entries.map(({ name }) => [name, label]));
  return { ...edits, labels: { ...edits.labels, ...named } };
}

/** `siblings` are all faces of the entry's picture. Each is then listed by its own name. */
export function withLeftOutToggled(edits: Edits, entry: Entry, siblings: readonly Entry[]): Edits {
  const replaced = new Set([entry.path, ...siblings.map(({ name }) => name)]);
  const out = siblings.filter(
    ({ name, status }) => (status === 'left-out') !== (name === entry.name),
  );
  return {
    ...edits,
    leftOut: [
      ...edits.leftOut.filter((name) => !replaced.has(name)),
      ...out.map(({ name }) => name),
    ],
  };
}

/** Null goes back to what the search found. */
export function withEyes(edits: Edits, name: string, eyes: Eyes | null): Edits {
  const others = Object.entries(edits.eyes).filter(([other]) => other !== name);
  return { ...edits, eyes: Object.fromEntries(eyes ? [...others, [name, eyes]] : others) };
}

export const STATUS_WORDS: Record<Entry['status'], string> = {
  used: '',
  doubtful: 'Doubtful',
  'left-out': 'Left out',
  filtered: 'Filtered out',
  faceless: 'No face',
};
