import { type FloatMatrix, floatMatrix, rowOf } from './matrix.ts';
import { type Panel, roundUp, type Workspace } from './workspace.ts';

/** A rectangle of a matrix: `lines` lines from `firstLine`, `depth` entries from `firstEntry`. */
export interface Tile {
  firstLine: number;
  lines: number;
  firstEntry: number;
  depth: number;
}

/**
 * A matrix read as `lines` vectors of `length` entries. It stays outside the kernels' heap, in its
 * own compact form, and only one tile at a time is converted and copied in.
 */
export interface LineSource {
  readonly lines: number;
  readonly length: number;
  /** Writes the tile's lines into `target`, `stride` apart. */
  read(tile: Tile, target: Float64Array | Int16Array, stride: number): void;
}

/** Lines a kernel call. Engines optimise WebAssembly between calls only, so calls are short. */
const TILE_LINES = 32;
/** Bytes of one line in a Gram strip: six such lines fit the first-level cache. */
const STRIP_BYTES = 2560;

/** result[i][j] = weights[i] · line j */
export function multiplyLines(
  workspace: Workspace,
  weights: FloatMatrix,
  source: LineSource,
): FloatMatrix {
  const result = floatMatrix(weights.rows, source.lines);
  workspace.scoped(() => {
    const left = toPanel(workspace, weights);
    const tile = workspace.panel(TILE_LINES, source.length);
    const out = workspace.panel(weights.rows, TILE_LINES);
    for (let firstLine = 0; firstLine < source.lines; firstLine += TILE_LINES) {
      const lines = Math.min(TILE_LINES, source.lines - firstLine);
      source.read(
        { firstLine, lines, firstEntry: 0, depth: source.length },
        tile.padded,
        tile.stride,
      );
      const products = out.padded.fill(0);
      workspace.routines.addProducts(
        left.address,
        left.paddedRows,
        tile.address,
        roundUp(lines, 4),
        tile.stride,
        out.address,
        out.stride,
      );
      for (let i = 0; i < weights.rows; i++) {
        for (let j = 0; j < lines; j++) {
          result.values[i * source.lines + firstLine + j] = products[i * out.stride + j];
        }
      }
    }
  });
  return result;
}

/**
 * The products of every pair of lines, on and below the diagonal. With `integers`, entries must be
 * whole numbers within ±255, and the result is exact: 32-bit sums are flushed after every strip.
 */
export function gramMatrix(
  workspace: Workspace,
  source: LineSource,
  entries: 'integers' | 'floats',
  onProgress?: (done: number, total: number) => void,
): Panel {
  const { routines, kernels } = workspace;
  const [View, addProducts] =
    entries === 'integers'
      ? [Int16Array, routines.addIntegerProducts]
      : [Float64Array, routines.addProducts];
  const gram = workspace.panel(source.lines, source.lines);
  const rows = gram.paddedRows;
  const strips = Math.ceil((source.length * View.BYTES_PER_ELEMENT) / STRIP_BYTES);
  const stride = roundUp(source.length / strips, 8);
  const lineBytes = stride * View.BYTES_PER_ELEMENT;
  workspace.scoped(() => {
    const strip = workspace.allocate(rows * lineBytes);
    const target = new View(kernels.heap(), strip, rows * stride);
    for (let firstEntry = 0; firstEntry < source.length; firstEntry += stride) {
      onProgress?.(firstEntry, source.length);
      const depth = Math.min(stride, source.length - firstEntry);
      if (depth < stride) target.fill(0);
      source.read({ firstLine: 0, lines: source.lines, firstEntry, depth }, target, stride);
      for (let first = 0; first < rows; first += TILE_LINES) {
        const [address, count] = [strip + first * lineBytes, Math.min(TILE_LINES, rows - first)];
        addProducts(
          address,
          rows - first,
          address,
          count,
          stride,
          gram.addressOf(first, first),
          gram.stride,
        );
      }
    }
  });
  return gram;
}

export function toPanel(workspace: Workspace, matrix: FloatMatrix): Panel {
  const panel = workspace.panel(matrix.rows, matrix.columns);
  for (let row = 0; row < matrix.rows; row++) panel.row(row).set(rowOf(matrix, row));
  return panel;
}
