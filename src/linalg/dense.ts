import type { Centring } from './centring.ts';
import { linesOf } from './lines.ts';
import type { FloatMatrix } from './matrix.ts';
import { multiplyLines } from './products.ts';
import type { Workspace } from './workspace.ts';

export function noCentring(columns: number): Centring {
  return { mean: new Float64Array(columns), weight: new Float64Array(columns).fill(1) };
}

/** A B */
export function multiply(workspace: Workspace, a: FloatMatrix, b: FloatMatrix): FloatMatrix {
  return multiplyLines(workspace, a, linesOf(b, noCentring(b.columns), 'columns'));
}

/** A Bᵀ */
export function multiplyTransposed(
  workspace: Workspace,
  a: FloatMatrix,
  b: FloatMatrix,
): FloatMatrix {
  return multiplyLines(workspace, a, linesOf(b, noCentring(b.columns), 'rows'));
}
