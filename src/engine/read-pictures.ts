import type { SourceFile } from '../dataset/dataset.ts';
import { Collection } from '../dataset/pictures/collection.ts';
import type { Findings } from '../dataset/pictures/picture-set.ts';
import type { PixelRecipe } from '../dataset/pictures/resample.ts';
import { LIMITS } from '../read/limits.ts';
import { PICTURE_READERS } from '../read/readers.ts';
import type { Scan } from '../read/scan.ts';
import { capacity, checkCapacity, countPictures } from './capacity.ts';
import { type DecodeJob, DecodeQueue } from './decode-queue.ts';
import type { Decoded } from './decoder.ts';
import type { DecoderPool, Host } from './types.ts';

const PROGRESS_INTERVAL_MS = 100;

/** One pass over a source: has its pictures decoded, and collects their rows. */
export class PicturePass {
  readonly collection: Collection;
  /** Started by the first picture, so that a table starts none. */
  private pool: (DecoderPool & { queue: DecodeQueue }) | null = null;
  private found = 0;
  private finished = 0;
  private total: number | null = null;
  private fractionFound = 0;
  private lastReport = 0;

  constructor(
    private readonly recipe: PixelRecipe,
    private readonly host: Host,
  ) {
    this.collection = new Collection(recipe);
  }

  async renderSample(): Promise<Findings> {
    const [{ planPortraits, sampleFactors, SAMPLE_SIZE }] = await Promise.all([
      import('../sample/plan.ts'),
      this.decoders(),
    ]);
    const plans = planPortraits();
    checkCapacity(plans.length, this.recipe.size);
    for (const plan of plans) {
      const picture = { format: 'portrait', plan } as const;
      await this.enqueue(plan.path, '', { picture, bytes: 0, pixels: SAMPLE_SIZE ** 2 });
    }
    await this.drain();
    return { skipped: [], damage: [], canvasAltered: false, factors: sampleFactors(plans) };
  }

  async readFiles(files: readonly SourceFile[], scan: Scan): Promise<Findings> {
    const { size } = this.recipe;
    let faithful: Promise<boolean> | undefined;
    let counted = false;
    for await (const { path, origin, format, bytes, pixels } of scan.pictures()) {
      this.fractionFound = scan.walk.fraction;
      // Count before decoding more if rows are large, and so slow to make, or if an archive with
      // no listing is heading past the limit.
      const mayNotFit =
        capacity(size) < LIMITS.pictures ||
        (this.found >= 100 && this.found >= LIMITS.pictures * this.fractionFound);
      if (mayNotFit && !counted) {
        checkCapacity(await countPictures(files), size);
        counted = true;
      }
      checkCapacity(this.found + 1, size);
      if (PICTURE_READERS[format] === 'platform')
        faithful ??= (await this.decoders()).members[0].isFaithful();
      const job = { picture: { format, bytes }, bytes: bytes.length, pixels };
      await this.enqueue(path, origin, job, (reason) => scan.refuse(path, reason));
    }
    const canvasAltered = (await faithful) === false;
    await this.drain();
    return { skipped: scan.skipped(), damage: scan.walk.damage, canvasAltered, factors: [] };
  }

  private async decoders(): Promise<DecoderPool & { queue: DecodeQueue }> {
    if (this.pool) return this.pool;
    const pool = await this.host.startDecoders();
    return (this.pool = { ...pool, queue: new DecodeQueue(pool.members) });
  }

  private async enqueue(
    path: string,
    origin: string,
    job: Omit<DecodeJob, 'done'>,
    refuse?: (reason: string) => void,
  ): Promise<void> {
    this.found++;
    const done = (result: Decoded): void => {
      if ('reason' in result) refuse?.(result.reason);
      else this.collection.add({ path, origin, ...result });
      this.finished++;
      this.report();
    };
    await (await this.decoders()).queue.add({ ...job, done });
  }

  private async drain(): Promise<void> {
    this.total = this.found;
    this.fractionFound = 1;
    await this.pool?.queue.finish();
    this.pool?.release();
  }

  private report(): void {
    const { finished: done, total } = this;
    if (done !== total && performance.now() - this.lastReport < PROGRESS_INTERVAL_MS) return;
    this.lastReport = performance.now();
    const fraction = (this.fractionFound * done) / this.found;
    const mean = this.collection.meanSoFar();
    this.host.report({ stage: 'reading', done, total, fraction, mean });
  }
}
