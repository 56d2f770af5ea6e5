import { badInput } from '../../base/errors.ts';
import { grouped } from '../../read/limits.ts';
import type { Cell } from '../../read/table/grid.ts';
import { type DecimalMark, isMissing, toNumber } from '../../read/table/numbers.ts';
import type { Role } from './recipe.ts';
import type { Records } from './records.ts';

/** A table whose header, decimal mark and column roles are settled. Its cells are still to be read. */
export interface ParsedTable {
  readonly records: Records;
  readonly count: number;
  readonly decimal: DecimalMark;
  readonly names: string[];
  readonly roles: Role[];
}

export interface NumberColumn {
  readonly name: string;
  /** NaN is missing. */
  readonly values: Float64Array;
}

const BAD_CELLS_NAMED = 3;

export function readNumbers(
  { records, count, decimal, names }: ParsedTable,
  wanted: readonly number[],
): { columns: NumberColumn[]; warning: string | null } {
  const columns = wanted.map((column) => ({
    name: names[column],
    values: new Float64Array(count),
  }));
  const named: string[] = [];
  let [row, bad] = [0, 0];
  records.forEach(({ line, cells }) => {
    wanted.forEach((column, i) => {
      const value = (columns[i].values[row] = toNumber(cells[column], decimal));
      if (!Number.isNaN(value) || isMissing(cells[column]) || bad++ >= BAD_CELLS_NAMED) return;
      named.push(
        `row ${line}, column “${names[column]}” holds “${String(cells[column]).slice(0, 40)}”`,
      );
    });
    row++;
  });
  const empty = columns.find(({ values }) => values.every(Number.isNaN));
  if (empty)
    throw badInput(
      `Column “${empty.name}” holds no numbers, so it cannot be a feature. Give it another role.`,
    );
  const summary =
    bad === 1
      ? 'One cell is not a number, and counts'
      : `${grouped(bad)} cells are not numbers, and count`;
  return {
    columns,
    warning:
      bad > 0
        ? `${summary} as missing: ${named.join('; ')}${bad > named.length ? '; …' : ''}. Correct the file, or change the column’s role.`
        : null,
  };
}

/** Each record's name, label and text. A record without a name goes by its number. */
export function readWords({
  records,
  roles,
}: ParsedTable): Record<'names' | 'labels' | 'texts', string[]> {
  const [name, label, text] = (['name', 'label', 'text'] as const).map((role) =>
    roles.indexOf(role),
  );
  const words = { names: [] as string[], labels: [] as string[], texts: [] as string[] };
  const at = (cells: readonly Cell[], column: number): string => String(cells[column] ?? '');
  records.forEach(({ cells }) => {
    words.names.push(at(cells, name) || String(words.names.length + 1));
    words.labels.push(/^(NA|NULL|\?)$/.test(at(cells, label)) ? '' : at(cells, label));
    if (text >= 0) words.texts.push(at(cells, text));
  });
  return words;
}

/** The keys that order the rows: numbers, or times that start with the year. Any other date is ambiguous. */
export function readOrder({ records, decimal, names }: ParsedTable, column: number): number[] {
  const keys: number[] = [];
  records.forEach(({ line, cells }) => {
    const text = String(cells[column]);
    const iso = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.]*)?(Z|[+-]\d\d:\d\d)?$/.exec(text);
    // Without a zone a time is taken as UTC, so that no machine's summer time reorders it.
    const key = iso
      ? Date.parse(text.replace(' ', 'T') + (iso[1] && !iso[2] ? 'Z' : ''))
      : toNumber(cells[column], decimal);
    if (Number.isNaN(key)) {
      throw badInput(
        `Row ${line} has “${text}” in “${names[column]}”, which cannot be ordered. Use numbers or times like 2024-12-31 23:59, or keep the file’s order.`,
      );
    }
    keys.push(key);
  });
  return keys;
}
