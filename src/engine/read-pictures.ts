import { readAll } from '../read/archive/chunks.ts';
import { type Entry, Walk } from '../read/archive/walk.ts';
import type { Factor, Raster, Skipped, Source, SourceFile } from '../dataset/dataset.ts';
import { LIMITS } from '../read/limits.ts';
import { comparePaths } from '../read/order.ts';
import { type Format, type PictureFormat, isPicture, isTable } from '../read/sniff.ts';
import { capacity, checkCapacity, countPictures } from '../dataset/pictures/capacity.ts';
import { type Collected, Collection, type Original } from '../dataset/pictures/collection.ts';
import { type DecodeJob, DecodeQueue, type Decoder } from './decode-queue.ts';
import { type Decoded, isDecodedHere } from '../read/picture/decode.ts';
import { checkShape, statedShape } from '../read/picture/header.ts';
import type { PixelRecipe } from '../dataset/pictures/resample.ts';

export interface ReadProgress {
  readonly done: number;
  /** Null until the last file has been found. */
  readonly total: number | null;
  readonly fraction: number;
  readonly mean: Raster | null;
  /** If given: the reader is stuck should nothing more be heard of it for this long. */
  readonly patienceMs?: number;
}

/** What was learnt of the input beside its pictures. */
export interface Findings {
  readonly skipped: Skipped[];
  /** A sentence for each archive that could be read in part only. */
  readonly damage: string[];
  /** The browser alters what a canvas returns, and the pictures went through one. */
  readonly canvasAltered: boolean;
  readonly factors: Factor[];
  /** The skipped files that may be tables. */
  readonly tables: string[];
}

export interface ImagesRead {
  readonly collected: Collected | null;
  readonly findings: Findings;
}

export interface ReadContext {
  readonly decoders: readonly Decoder[];
  readonly onProgress: (progress: ReadProgress) => void;
}

const PROGRESS_INTERVAL_MS = 100;
const NOT_PICTURES: Partial<Record<Format, string>> = {
  empty: 'It is empty: 0 bytes. Download or copy it again.',
  document: 'It is a document or an older kind of spreadsheet. Save its table as .xlsx or CSV.',
  markup: 'It is JSON or XML, perhaps an error saved in place of a download. Save tables as CSV.',
  html: 'It is a web page, perhaps an error page saved in place of a download. Download the file again.',
};

export async function readImages(
  source: Source,
  recipe: PixelRecipe,
  context: ReadContext,
): Promise<ImagesRead> {
  const pass = new Pass(recipe, context);
  const findings = await ('files' in source ? pass.readFiles(source.files) : pass.renderSample());
  const { collection } = pass;
  if (!collection.guessedWrongly()) return { collected: collection.finish(), findings };
  const sized = { ...recipe, size: collection.automaticShape() };
  if (!collection.originals) return readImages(source, sized, context);
  return { collected: resampleOriginals(collection.originals, sized), findings };
}

/** Applies a recipe to pictures that are decoded already. */
export function resampleOriginals(
  originals: readonly Original[],
  recipe: PixelRecipe,
): Collected | null {
  checkCapacity(originals.length, recipe.size);
  const collection = new Collection(recipe);
  for (const original of originals) collection.add(original);
  return collection.finish();
}

/** One pass over the input: find the pictures, have them decoded, and collect the rows. */
class Pass {
  readonly collection: Collection;
  private readonly queue: DecodeQueue;
  private readonly skipped: Skipped[] = [];
  private found = 0;
  private finished = 0;
  private total: number | null = null;
  private fractionFound = 0;
  private lastReport = 0;

  constructor(
    private readonly recipe: PixelRecipe,
    private readonly context: ReadContext,
  ) {
    this.collection = new Collection(recipe);
    this.queue = new DecodeQueue(context.decoders);
  }

  async renderSample(): Promise<Findings> {
    const { planPortraits, sampleFactors, SAMPLE_SIZE } = await import('../sample/plan.ts');
    const plans = planPortraits();
    checkCapacity(plans.length, this.recipe.size);
    for (const plan of plans) {
      await this.enqueue(plan.path, '', {
        picture: { format: 'portrait', plan },
        bytes: 0,
        pixels: SAMPLE_SIZE ** 2,
      });
    }
    await this.drain();
    return {
      skipped: [],
      damage: [],
      canvasAltered: false,
      factors: sampleFactors(plans),
      tables: [],
    };
  }

  async readFiles(files: readonly SourceFile[]): Promise<Findings> {
    const { size } = this.recipe;
    const walk = new Walk(files);
    const tables: string[] = [];
    let faithful: Promise<boolean> | undefined;
    // Large rows are slow to make, so first count whether they fit.
    let counted = capacity(size) < LIMITS.pictures;
    if (counted) checkCapacity(await countPictures(files), size);
    for await (const entry of walk.entries()) {
      if (!isPicture(entry.format)) {
        if (isTable(entry.format)) tables.push(entry.path);
        this.skipped.push({
          name: entry.path,
          reason: NOT_PICTURES[entry.format] ?? 'It is not a picture.',
        });
        continue;
      }
      const job = await prepare(entry, entry.format).catch((error: unknown) =>
        walk.skip(entry.path, error),
      );
      if (!job) continue;
      // A stream has no listing. If it is heading past a limit, count it before decoding more.
      this.fractionFound = walk.fraction;
      if (!counted && this.found >= 100 && this.found >= LIMITS.pictures * walk.fraction) {
        checkCapacity(await countPictures(files), size);
        counted = true;
      }
      checkCapacity(this.found + 1, size);
      if (!isDecodedHere(entry.format)) faithful ??= this.context.decoders[0].canvasIsFaithful();
      await this.enqueue(entry.path, entry.origin, job);
    }
    await this.drain();
    const skipped = [...this.skipped, ...walk.unreadable].sort((a, b) =>
      comparePaths(a.name, b.name),
    );
    return {
      skipped,
      damage: walk.damage,
      canvasAltered: (await faithful) === false,
      factors: [],
      tables,
    };
  }

  private enqueue(path: string, origin: string, job: Omit<DecodeJob, 'done'>): Promise<void> {
    this.found++;
    const done = (result: Decoded): void => {
      if ('reason' in result) this.skipped.push({ name: path, reason: result.reason });
      else this.collection.add({ path, origin, ...result });
      this.finished++;
      this.report();
    };
    return this.queue.add({ ...job, done });
  }

  private drain(): Promise<void> {
    this.total = this.found;
    this.fractionFound = 1;
    return this.queue.finish();
  }

  private report(): void {
    const { finished: done, total } = this;
    if (done !== total && performance.now() - this.lastReport < PROGRESS_INTERVAL_MS) return;
    this.lastReport = performance.now();
    const fraction = (this.fractionFound * done) / this.found;
    this.context.onProgress({ done, total, fraction, mean: this.collection.meanSoFar() });
  }
}

async function prepare(entry: Entry, format: PictureFormat): Promise<Omit<DecodeJob, 'done'>> {
  const bytes = await readAll(entry.chunks);
  const shape = statedShape(bytes, format);
  if (shape) checkShape(shape);
  return {
    picture: { format, bytes },
    bytes: bytes.length,
    pixels: shape ? shape.width * shape.height : bytes.length,
  };
}
