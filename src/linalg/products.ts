import { type LineSource, VIEWS } from './lines.ts';
import { type FloatMatrix, floatMatrix, rowOf } from './matrix.ts';
import { type Panel, roundUp, type Workspace } from './workspace.ts';

/** How many lines one kernel call takes. Browsers optimise WebAssembly only between calls, so calls are kept short. */
const TILE_LINES = 32;
/** Short lines are read several tiles at a time, since a read has a cost for each entry of a line. */
const READ = { bytes: 1 << 21, tiles: 8 };
/** Bytes of one line in a strip: six such lines fit the first-level cache. */
const STRIP_BYTES = 2560;

/** result[i][j] = weights[i] · line j, for lines of floats. */
export function multiplyLines(
  workspace: Workspace,
  weights: FloatMatrix,
  source: LineSource,
): FloatMatrix {
  const result = floatMatrix(weights.rows, source.lines);
  const fitting = Math.ceil(READ.bytes / (8 * source.length * TILE_LINES));
  const step = Math.min(TILE_LINES * Math.min(fitting, READ.tiles), source.lines);
  workspace.scoped(() => {
    const left = toPanel(workspace, weights);
    const right = workspace.panel(step, source.length);
    const out = workspace.panel(weights.rows, step);
    for (let firstLine = 0; firstLine < source.lines; firstLine += step) {
      const lines = Math.min(step, source.lines - firstLine);
      const whole = { firstLine, lines, firstEntry: 0, depth: source.length };
      source.read(workspace, whole, right.address, right.stride);
      const products = out.padded.fill(0);
      for (let line = 0; line < lines; line += TILE_LINES) {
        workspace.routines.addProducts(
          left.address,
          left.paddedRows,
          right.addressOf(line),
          roundUp(Math.min(TILE_LINES, lines - line), 4),
          right.stride,
          out.addressOf(0, line),
          out.stride,
        );
      }
      for (let i = 0; i < weights.rows; i++) {
        const start = i * out.stride;
        result.values.set(products.subarray(start, start + lines), i * source.lines + firstLine);
      }
    }
  });
  return result;
}

/**
 * result[i][j] = line i of `a` · line j of `b`, which are alike in length and entries. With no `b`
 * this is the Gram matrix of `a`, filled on and below the diagonal. Products of integers are exact:
 * their 32-bit sums are flushed after every strip.
 */
export function lineProducts(
  workspace: Workspace,
  a: LineSource,
  b?: LineSource,
  onProgress?: (done: number, total: number) => void,
): Panel {
  const { routines, kernels } = workspace;
  const addProducts = a.entries === 'integers' ? routines.addIntegerProducts : routines.addProducts;
  const entryBytes = VIEWS[a.entries].BYTES_PER_ELEMENT;
  const result = workspace.panel(a.lines, (b ?? a).lines);
  const [rows, columns] = [result.paddedRows, roundUp(result.columns, 4)];
  const stride = roundUp(a.length / Math.ceil((a.length * entryBytes) / STRIP_BYTES), 8);
  const lineBytes = stride * entryBytes;
  workspace.scoped(() => {
    const stripBytes = (rows + (b ? columns : 0)) * lineBytes;
    const aStrip = workspace.allocate(stripBytes);
    const bStrip = b ? aStrip + rows * lineBytes : aStrip;
    for (let firstEntry = 0; firstEntry < a.length; firstEntry += stride) {
      onProgress?.(firstEntry, a.length);
      const depth = Math.min(stride, a.length - firstEntry);
      if (depth < stride) new Uint8Array(kernels.heap(), aStrip, stripBytes).fill(0);
      a.read(workspace, { firstLine: 0, lines: a.lines, firstEntry, depth }, aStrip, stride);
      b?.read(workspace, { firstLine: 0, lines: b.lines, firstEntry, depth }, bStrip, stride);
      for (let column = 0; column < columns; column += TILE_LINES) {
        const top = b ? 0 : column;
        addProducts(
          aStrip + top * lineBytes,
          rows - top,
          bStrip + column * lineBytes,
          Math.min(TILE_LINES, columns - column),
          stride,
          result.addressOf(top, column),
          result.stride,
        );
      }
    }
  });
  return result;
}

export function toPanel(workspace: Workspace, matrix: FloatMatrix): Panel {
  const panel = workspace.panel(matrix.rows, matrix.columns);
  for (let row = 0; row < matrix.rows; row++) panel.row(row).set(rowOf(matrix, row));
  return panel;
}
