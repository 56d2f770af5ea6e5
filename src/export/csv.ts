import Papa from 'papaparse';

export type Cell = string | number;

/** What a spreadsheet would run. A plain signed number, such as the label -1, is harmless. */
const FORMULA = /^(?![+-]?\d+(\.\d+)?$)(\s*[=+\-@]|[\t\r])/;
const CELLS_PER_PART = 50_000;

/** Numbers keep full precision. Long files are written in parts, between which the page may run. */
export async function csvBlob(
  header: Cell[] | null,
  rows: number,
  rowAt: (row: number) => Cell[],
): Promise<Blob> {
  const parts: Blob[] = [];
  let lines: Cell[][] = header ? [header] : [];
  const flush = (): void => {
    parts.push(new Blob([Papa.unparse(lines, { newline: '\n', escapeFormulae: FORMULA }), '\n']));
    lines = [];
  };
  for (let row = 0; row < rows; row++) {
    if (lines.length * (lines[0]?.length ?? 0) >= CELLS_PER_PART) {
      flush();
      await new Promise((resolve) => setTimeout(resolve));
    }
    lines.push(rowAt(row));
  }
  flush();
  return new Blob(parts, { type: 'text/csv' });
}
