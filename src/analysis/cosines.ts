// The orthonormal 2-D discrete cosine transform (DCT-II), of each colour channel by itself.
// Coefficients are laid out like pixels, with frequencies in the place of x and y.
import { type FloatMatrix, floatMatrix, rowOf } from '../linalg/matrix.ts';
import { addScaled } from '../linalg/vector.ts';

/** Row f is the unit wave with f half-periods along `length` samples. */
function waves(length: number): FloatMatrix {
  const result = floatMatrix(length, length);
  for (let f = 0; f < length; f++)
    for (let i = 0; i < length; i++)
      result.values[f * length + i] =
        Math.sqrt((f === 0 ? 1 : 2) / length) * Math.cos((Math.PI * f * (i + 0.5)) / length);
  return result;
}

export class Cosines {
  private readonly across: FloatMatrix;
  private readonly down: FloatMatrix;

  constructor(
    private readonly width: number,
    private readonly height: number,
    private readonly channels: number,
  ) {
    this.across = waves(width);
    this.down = waves(height);
  }

  transform(picture: Float64Array): Float64Array {
    const { width, height, channels, across, down } = this;
    const lines = floatMatrix(height, width * channels, picture);
    const result = new Float64Array(picture.length);
    const line = new Float64Array(lines.columns);
    for (let v = 0; v < height; v++) {
      line.fill(0);
      for (let y = 0; y < height; y++)
        addScaled(line, down.values[v * height + y], rowOf(lines, y));
      for (let u = 0; u < width; u++)
        for (let channel = 0; channel < channels; channel++) {
          let sum = 0;
          for (let x = 0; x < width; x++)
            sum += across.values[u * width + x] * line[x * channels + channel];
          result[(v * width + u) * channels + channel] = sum;
        }
    }
    return result;
  }

  /** The unit picture that coefficient `index` weighs. */
  pattern(index: number): Float64Array {
    const { width, height, channels } = this;
    const place = Math.floor(index / channels);
    const [across, down] = [
      rowOf(this.across, place % width),
      rowOf(this.down, Math.floor(place / width)),
    ];
    const result = new Float64Array(width * height * channels);
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++)
        result[(y * width + x) * channels + (index % channels)] = down[y] * across[x];
    return result;
  }
}
