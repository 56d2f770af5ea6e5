// Decides whether pixels run by row or by column, from the mean picture. Faces are symmetric from
// left to right, and written characters are taller than they are wide.
import { extent, mean, sum } from 'd3-array';
import { type Folding, pixelPlaces, type Sample } from './folding.ts';
import type { PixelOrder } from './recipe.ts';

export interface Upright {
  /** Null where the pictures do not tell. */
  readonly order: PixelOrder | null;
  /** True for a grey set whose mean is clearly symmetric, with no blank ground. */
  readonly likeFaces: boolean;
}

/** Pictures of which this share is blank are marks on a ground. */
const BLANK_SHARE = 0.4;
/** How many times one way must beat the other. */
const CLEAR = { symmetry: 2.5, height: 1.1 };

export function findUpright(sample: Sample, folding: Folding): Upright {
  const { run, lines } = folding;
  const places = pixelPlaces(folding, 'rows');
  const depth = places.length / (run * lines);
  const picture = new Float64Array(run * lines);
  for (const row of sample)
    for (let i = 0; i < places.length; i++)
      picture[Math.floor(i / depth)] += row[places[i]] / (depth * sample.length);
  // Counted from the middle, with runs taken as rows.
  const x = (i: number): number => (i % run) - (run - 1) / 2;
  const y = (i: number): number => Math.floor(i / run) - (lines - 1) / 2;
  const decide = (forRows: number, forColumns: number, ratio: number): PixelOrder | null =>
    forRows > ratio * forColumns ? 'rows' : forColumns > ratio * forRows ? 'columns' : null;

  const ground = blankLevel(sample);
  if (ground !== null) {
    const spread = (along: typeof x): number =>
      sum(picture, (value, i) => Math.abs(value - ground) * along(i) ** 2);
    return { order: decide(spread(y), spread(x), CLEAR.height), likeFaces: false };
  }
  /** Light from one side makes a slope across the picture, which is taken away first. */
  const asymmetry = (along: typeof x, stride: number): number => {
    const odd = picture.map((value, i) => value - picture[i - 2 * along(i) * stride]);
    const slope = sum(odd, (value, i) => value * along(i)) / sum(odd, (_, i) => along(i) ** 2);
    return sum(odd, (value, i) => (value - slope * along(i)) ** 2);
  };
  const [down, across] = [asymmetry(y, run), asymmetry(x, 1)];
  // Faces are cut taller than wide, so less symmetry is needed for that way round.
  const tall = lines > run ? 'rows' : run > lines ? 'columns' : null;
  const leaning = decide(down, across, CLEAR.height);
  const order = leaning === tall ? leaning : decide(down, across, CLEAR.symmetry);
  return { order, likeFaces: order !== null && depth === 1 };
}

/** The level of the ground, if much of each picture is close to the darkest or the lightest value. */
function blankLevel(sample: Sample): number | null {
  const few = sample.filter((_, i) => i % Math.ceil(sample.length / 16) === 0);
  const [low = 0, high = 0] = extent(few.flatMap((row) => extent(row) as number[]));
  const share = (level: number): number =>
    mean(few, (row) => mean(row, (value) => +(Math.abs(value - level) <= (high - low) / 100))) ?? 0;
  return [low, high].find((level) => share(level) >= BLANK_SHARE) ?? null;
}
