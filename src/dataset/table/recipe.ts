import type { DecimalMark } from '../../read/table/numbers.ts';
import type { PictureShape } from '../dataset.ts';

export type Role = 'feature' | 'label' | 'name' | 'text' | 'ignored';
export type Statistic = 'min' | 'max' | 'mean';

/** How to read a table. Null leaves a choice to the guess. Columns count from 0. */
export interface TableRecipe {
  readonly encoding: string | null;
  readonly sheet: number | null;
  readonly transposed: boolean;
  /** The header's row in the file, from 1, or 0 for none. */
  readonly headerRow: number | null;
  readonly decimal: DecimalMark | null;
  /** The roles that differ from the guess. */
  readonly roles: Readonly<Partial<Record<number, Role>>> | null;
  readonly missing: 'mean' | 'drop' | null;
  /** Each row and those after it, this many in all. Null is no window step. */
  readonly windowRows: number | null;
  readonly windowOrder: number | null;
  readonly windowColumns: readonly number[] | null;
  readonly windowStatistics: readonly Statistic[];
  /** Shows each row as a picture of this size. */
  readonly pictureShape: PictureShape | null;
  /** How many columns words are hashed into. */
  readonly hashSize: number;
}
