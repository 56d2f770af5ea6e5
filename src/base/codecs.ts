export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** A value as the text of an address parameter. */
export interface Codec<T> {
  /** Completes "It must be …". */
  readonly allowed: string;
  parse(text: string): T | undefined;
  format(value: T): string;
}

export function whole({ min, max }: Bounds, offset = 0): Codec<number> {
  return {
    allowed: `a whole number from ${min} to ${max}`,
    parse: (text) =>
      /^\d+$/.test(text) && +text >= min && +text <= max ? +text - offset : undefined,
    format: (value) => String(value + offset),
  };
}

export function decimal({ min, max }: Bounds): Codec<number> {
  return {
    allowed: `a number from ${min} to ${max}`,
    parse: (text) => (text.trim() !== '' && +text >= min && +text <= max ? +text : undefined),
    format: String,
  };
}

export const anyText: Codec<string> = { allowed: 'text', parse: String, format: String };

export function oneOf<T extends string | number>(...choices: readonly T[]): Codec<T> {
  return {
    allowed: `one of ${choices.join(', ')}`,
    parse: (text) => choices.find((choice) => String(choice) === text),
    format: String,
  };
}

export const flag: Codec<boolean> = {
  allowed: '0 or 1',
  parse: (text) => (/^[01]$/.test(text) ? text === '1' : undefined),
  format: (value) => String(Number(value)),
};

export function listOf<T>(item: Codec<T>): Codec<readonly T[]> {
  return {
    allowed: `a list with commas, where each is ${item.allowed}`,
    parse(text) {
      const items = text.split(',').map((part) => item.parse(part));
      return items.every((value) => value !== undefined) ? items : undefined;
    },
    format: (values) => values.map((value) => item.format(value)).join(),
  };
}

/** A sparse array, written like `1:a,5:b`. */
export function byPosition<T>(item: Codec<T>): Codec<Readonly<Partial<Record<number, T>>>> {
  return {
    allowed: `a list of position:value with commas, where each value is ${item.allowed}`,
    parse(text) {
      const values: Record<number, T> = {};
      for (const pair of text.split(',')) {
        const parts = pair.split(':');
        if (parts.length !== 2) return undefined;
        const [index, value] = [position.parse(parts[0]), item.parse(parts[1])];
        if (index === undefined || value === undefined) return undefined;
        values[index] = value;
      }
      return values;
    },
    format: (values) =>
      Object.entries(values)
        .map(([index, value]) => `${position.format(Number(index))}:${item.format(value as T)}`)
        .join(),
  };
}

/** Counted from 1 in an address, and from 0 within. */
export const position = whole({ min: 1, max: 50_000_000 }, 1);
