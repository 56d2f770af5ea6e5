import { extent } from 'd3-array';
import type { Size } from '../use-size.ts';

/** d3-zoom's transform: a screen position is `k` times the unzoomed one, plus (x, y). */
export interface Zoom {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** screen = offset + gain · data */
export class Scale {
  constructor(
    readonly offset: number,
    readonly gain: number,
  ) {}

  static fitting(values: Iterable<number>, from: number, to: number): Scale {
    const [low = 0, high = 0] = extent(values);
    const gain = (to - from) / (high - low || 1);
    return new Scale((from + to) / 2 - (gain * (low + high)) / 2, gain);
  }

  toScreen(value: number): number {
    return this.offset + this.gain * value;
  }

  toData(position: number): number {
    return (position - this.offset) / this.gain;
  }

  zoomed(factor: number, shift: number): Scale {
    return new Scale(this.offset * factor + shift, this.gain * factor);
  }
}

export interface Viewport {
  readonly size: Size;
  /** The area within the axes. */
  readonly box: Box;
  readonly x: Scale;
  readonly y: Scale;
}

/** Shows every point, at least `padding` pixels inside `box`. */
export function fitViewport(
  x: Iterable<number>,
  y: Iterable<number>,
  size: Size,
  box: Box,
  padding: number,
): Viewport {
  return {
    size,
    box,
    x: Scale.fitting(x, box.left + padding, box.right - padding),
    y: Scale.fitting(y, box.bottom - padding, box.top + padding),
  };
}

export function zoomViewport(viewport: Viewport, zoom: Zoom): Viewport {
  return {
    ...viewport,
    x: viewport.x.zoomed(zoom.k, zoom.x),
    y: viewport.y.zoomed(zoom.k, zoom.y),
  };
}

export function contains(
  { left, right, top, bottom }: Box,
  x: number,
  y: number,
  margin = 0,
): boolean {
  return x >= left - margin && x <= right + margin && y >= top - margin && y <= bottom + margin;
}
