import { badInput } from '../../base/errors.ts';
import { floatMatrix, range } from '../../linalg/matrix.ts';
import type { Dataset, Raster } from '../dataset.ts';

/**
 * A picture as a matrix, with a row for each line of pixels. It is given as floats: a picture's σ
 * span many orders of magnitude, and the route for bytes would square that span.
 */
export function onePictureDataset({ width, height, pixels }: Raster): Dataset {
  if (height < 2)
    throw badInput(
      'This picture is one pixel high, so it has no rows to compare. Open a larger one.',
    );
  return {
    matrix: floatMatrix(height, width, new Float64Array(pixels)),
    features: { kind: 'picture', shape: { width, height: 1 } },
    names: range(height).map((line) => String(line + 1)),
    numbered: true,
    labels: Array<string>(height).fill(''),
    factors: [],
  };
}
