import type { Cell } from '../../read/table/grid.ts';
import { type DecimalMark, isMissing, toNumber } from '../../read/table/numbers.ts';

/** A column with more different values than this cannot be the label. */
export const MOST_LABELS = 2000;

const DATE =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.](\d\d?|[a-z]{3})[-/.]\d{2,4}|\d\d?:\d\d)(?!\d)/i;

/** What one pass over a column shows of it. */
export class Profile {
  numbers = 0;
  texts = 0;
  dates = 0;
  words = 0;
  /** Stops growing at the limit given. */
  readonly distinct = new Set<Cell>();
  integers = true;
  /** Each number is above the one before. */
  rising = true;
  /** Each is one more. */
  counting = true;
  least = Infinity;
  private previous: number | null = null;

  constructor(private readonly mostDistinct: number) {}

  get given(): number {
    return this.numbers + this.texts;
  }

  /** A few bad cells do not make a column text. */
  get numeric(): boolean {
    return this.numbers > 0 && this.numbers >= this.texts;
  }

  add(cell: Cell, decimal: DecimalMark): void {
    if (isMissing(cell)) return;
    if (this.distinct.size <= this.mostDistinct) this.distinct.add(cell);
    const value = toNumber(cell, decimal);
    if (Number.isNaN(value)) {
      this.texts++;
      this.words += String(cell).split(/\s+/).length;
      if (DATE.test(String(cell))) this.dates++;
      return;
    }
    this.numbers++;
    this.integers &&= Number.isInteger(value);
    this.least = Math.min(this.least, value);
    if (this.previous !== null) {
      this.rising &&= value > this.previous;
      this.counting &&= value === this.previous + 1;
    }
    this.previous = value;
  }
}
