import { BLUE_TO_RED, BLUE_TO_YELLOW, GREYS } from './palette.ts';

export interface Shape {
  readonly width: number;
  readonly height: number;
}

export interface Painting {
  /** One value a pixel, or for colour its R, G and B in turn. */
  readonly values: ArrayLike<number>;
  readonly shape: Shape;
  /** The values at the two ends of the grey scale: 0 and 255 unless given. */
  readonly black?: number;
  readonly white?: number;
  /**
   * For values on both sides of zero, which is then mid-grey: the magnitude that reaches black
   * and white, or `fit` for the largest there is. Without it, values are grey levels.
   */
  readonly signed?: number | 'fit';
  /** Draws grey levels in colour. */
  readonly sequential?: boolean;
}

export function paint(
  { values, shape, black = 0, white = 255, signed, sequential }: Painting,
  diverging = false,
): ImageData {
  // Values laid out for another shape would be drawn without complaint, as streaks.
  if (![1, 3].includes(values.length / (shape.width * shape.height)))
    throw new Error(`${values.length} values are no picture of ${shape.width} × ${shape.height}.`);
  const image = new ImageData(shape.width, shape.height);
  const words = new Uint32Array(image.data.buffer);
  let reach = typeof signed === 'number' ? signed : 0;
  if (signed === 'fit')
    for (let i = 0; i < values.length; i++) reach = Math.max(reach, Math.abs(values[i]));
  const [zero, gain] =
    signed === undefined
      ? [(-255 * black) / (white - black), 255 / (white - black)]
      : [127.5, 127.5 / (reach || 1)];
  const inColour = values.length === 3 * words.length;
  const blueAndRed = signed !== undefined && diverging;
  if (inColour && !blueAndRed) {
    image.data.fill(255);
    for (let i = 0; i < values.length; i++)
      image.data[i + Math.floor(i / 3)] = zero + gain * values[i];
    return image;
  }
  const colours = sequential ? BLUE_TO_YELLOW : blueAndRed ? BLUE_TO_RED : GREYS;
  for (let i = 0; i < words.length; i++) {
    // Blue and red can show one sign a pixel, so a colour pixel gives the mean of its three values.
    const value = inColour
      ? (values[3 * i] + values[3 * i + 1] + values[3 * i + 2]) / 3
      : values[i];
    words[i] = colours[Math.max(0, Math.min(255, zero + gain * value + 0.5)) | 0];
  }
  return image;
}

export function context2d(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser could not allocate a canvas.');
  return context;
}

export function toCanvas(image: ImageData): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  context2d(canvas).putImageData(image, 0, 0);
  return canvas;
}
