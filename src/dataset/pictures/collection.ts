import { badArgument } from '../../base/errors.ts';
import { tally } from '../../base/tally.ts';
import type { ByteMatrix } from '../../linalg/matrix.ts';
import type { Raster, PictureShape } from '../dataset.ts';
import { comparePaths } from '../../read/order.ts';
import { defaultShape, type PixelRecipe, resample, shrink } from './resample.ts';
import { fastAverageAreas } from './simd.ts';

/** A decoded picture at its own size. */
export interface Original {
  readonly path: string;
  readonly origin: string;
  readonly image: Raster;
  readonly fingerprint: string;
}

type Identity = Omit<Original, 'image'>;

export interface Collected {
  readonly matrix: ByteMatrix;
  readonly shape: PictureShape;
  /** The commonest size among the files. */
  readonly nativeShape: PictureShape;
  /** The size that a recipe without one gets. */
  readonly automaticShape: PictureShape;
  readonly paths: string[];
  /** Groups of paths whose pictures are the same, pixel for pixel. */
  readonly duplicates: string[][];
  /** The first picture, to preview a recipe on. */
  readonly preview: Raster;
}

const KEPT_ORIGINALS = { pixels: 80_000_000, count: 4000 };
const PREVIEW_SIDE = 640;

const compare = (a: Identity, b: Identity): number =>
  comparePaths(a.path, b.path) ||
  comparePaths(a.origin, b.origin) ||
  comparePaths(a.fingerprint, b.fingerprint);
const keyOf = ({ width, height }: PictureShape): string => `${width}x${height}`;

/** Turns pictures into rows as they arrive. The result does not depend on the order of arrival. */
export class Collection {
  /** With no size in the recipe, a guess from the first arrival: see `automaticShape`. */
  shape: PictureShape | null;
  /** Kept while they are small, so that a new recipe need not decode them again. */
  originals: Original[] | null = [];
  private readonly rows: (Identity & { pixels: Uint8Array; native: PictureShape })[] = [];
  private first: Original | null = null;
  private sums = new Uint32Array(0);
  private originalPixels = 0;

  constructor(private readonly recipe: PixelRecipe) {
    this.shape = recipe.size;
  }

  get count(): number {
    return this.rows.length;
  }

  add(original: Original): void {
    const { image, ...identity } = original;
    this.shape ??= defaultShape(image);
    const pixels = resample(image, this.shape, this.recipe, fastAverageAreas);
    this.rows.push({ ...identity, pixels, native: { width: image.width, height: image.height } });
    if (this.count === 1) this.sums = new Uint32Array(pixels.length);
    addTo(this.sums, pixels);

    if (!this.first || compare(original, this.first) < 0) this.first = original;
    this.originalPixels += image.pixels.length;
    if (this.originalPixels > KEPT_ORIGINALS.pixels || this.count > KEPT_ORIGINALS.count)
      this.originals = null;
    this.originals?.push(original);
  }

  meanSoFar(): Raster | null {
    if (!this.shape || this.count === 0) return null;
    return { ...this.shape, pixels: new Uint8Array(this.sums.map((total) => total / this.count)) };
  }

  /** The default size that most of the pictures would get alone. */
  automaticShape(): PictureShape {
    return commonest(this.rows.map(({ native }) => defaultShape(native)));
  }

  /** True if the size guessed at the start proved wrong, so that the rows must be made again. */
  guessedWrongly(): boolean {
    return (
      !this.recipe.size && this.shape !== null && keyOf(this.shape) !== keyOf(this.automaticShape())
    );
  }

  finish(): Collected {
    const { shape, first } = this;
    if (!shape || !first) throw badArgument('There are no pictures to make rows of.');
    const rows = this.rows.sort(compare);
    const columns = shape.width * shape.height;
    const values = new Uint8Array(rows.length * columns);
    rows.forEach(({ pixels }, row) => values.set(pixels, row * columns));
    const twins = new Map<string, string[]>();
    for (const { fingerprint, path } of rows) {
      if (!twins.get(fingerprint)?.push(path)) twins.set(fingerprint, [path]);
    }
    return {
      matrix: { kind: 'bytes', rows: rows.length, columns, values },
      shape,
      nativeShape: commonest(rows.map(({ native }) => native)),
      automaticShape: this.automaticShape(),
      paths: rows.map(({ path }) => path),
      duplicates: [...twins.values()].filter((paths) => paths.length > 1),
      preview: shrink(first.image, PREVIEW_SIDE),
    };
  }
}

function addTo(sums: Uint32Array, pixels: Uint8Array): void {
  for (let i = 0; i < pixels.length; i++) sums[i] += pixels[i];
}

/** A tie goes to the narrowest, then the shortest. */
function commonest(shapes: readonly PictureShape[]): PictureShape {
  const [[key]] = [...tally(shapes.map(keyOf))].sort(
    (a, b) => b[1] - a[1] || comparePaths(a[0], b[0]),
  );
  return shapes.find((shape) => keyOf(shape) === key) ?? shapes[0];
}
