import { copyColumn, rowOf } from '../linalg/matrix.ts';
import type { Model } from './pca.ts';

/** A sum is kept after every so many layers, so that any k is a few layers from one. */
const LAYERS_A_STOP = 16;

/** The mean of each run of `step` values. */
export function coarsen(values: Float64Array, step: number): Float64Array {
  return new Float64Array(Math.ceil(values.length / step)).map((_, i) => {
    const run = values.subarray(i * step, (i + 1) * step);
    return run.reduce((total, value) => total + value) / run.length;
  });
}

/**
 * The whole matrix as a sum of rank-one layers σ u vᵀ, for drawing. It is no larger than
 * `longestSide`: averaging u and v in runs gives exactly the block averages of a layer.
 */
export class Layers {
  readonly width: number;
  readonly height: number;
  private readonly step: number;
  private readonly stops: Float32Array[];

  constructor(
    private readonly model: Model,
    longestSide: number,
  ) {
    this.step = Math.ceil(Math.max(model.scores.rows, model.mean.length) / longestSide);
    const mean = coarsen(model.mean, this.step);
    this.width = mean.length;
    this.height = Math.ceil(model.scores.rows / this.step);
    this.stops = [this.blank().map((_, i) => mean[i % mean.length])];
  }

  layer(index: number): Float32Array {
    return this.added(this.blank(), index, index + 1);
  }

  /** The first k layers, on top of the mean. */
  sum(k: number): Float32Array {
    const stop = Math.floor(k / LAYERS_A_STOP);
    for (let last = this.stops.length - 1; last < stop; last++)
      this.stops.push(
        this.added(this.stops[last], last * LAYERS_A_STOP, (last + 1) * LAYERS_A_STOP),
      );
    return this.added(this.stops[stop], stop * LAYERS_A_STOP, k);
  }

  private blank(): Float32Array {
    return new Float32Array(this.width * this.height);
  }

  private added(base: Float32Array, from: number, to: number): Float32Array {
    const { model, step, width } = this;
    const result = base.slice();
    for (let index = from; index < to; index++) {
      const down = coarsen(copyColumn(model.scores, index), step);
      const across = coarsen(
        rowOf(model.components, index).map((value, j) => value * model.scale[j]),
        step,
      );
      for (let y = 0; y < down.length; y++) {
        for (let x = 0; x < width; x++) result[y * width + x] += down[y] * across[x];
      }
    }
    return result;
  }
}
