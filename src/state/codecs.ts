import type { ImageShape } from '../dataset/dataset.ts';
import type { Role, TableRecipe } from '../dataset/table/recipe.ts';
import { BOUNDS, type Bounds } from './settings.ts';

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

export function oneOf<T extends string>(...choices: readonly T[]): Codec<T> {
  return {
    allowed: `one of ${choices.join(', ')}`,
    parse: (text) => choices.find((choice) => choice === text),
    format: String,
  };
}

export const flag: Codec<boolean> = {
  allowed: '0 or 1',
  parse: (text) => (/^[01]$/.test(text) ? text === '1' : undefined),
  format: (value) => String(Number(value)),
};

export const size: Codec<ImageShape> = {
  allowed: `like 50x50, with sides from ${BOUNDS.side.min} to ${BOUNDS.side.max}`,
  parse(text) {
    const sides = text.split(/[x×]/i).map((side) => whole(BOUNDS.side).parse(side));
    const [width, height] = sides;
    return sides.length === 2 && width && height ? { width, height } : undefined;
  },
  format: ({ width, height }) => `${width}x${height}`,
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

/** Counted from 1 in an address, and from 0 within. */
export const position = whole({ min: 1, max: 50_000_000 }, 1);

const role = oneOf<Role>('feature', 'label', 'name', 'text', 'ignored');

export const roles: Codec<NonNullable<TableRecipe['roles']>> = {
  allowed: `like 1:name,5:label, where a role is ${role.allowed}`,
  parse(text) {
    const pairs = text
      .split(',')
      .map((pair) => pair.split(':'))
      .map(([column, name]) => [position.parse(column), role.parse(name)] as const);
    return pairs.flat().includes(undefined)
      ? undefined
      : (Object.fromEntries(pairs) as Record<number, Role>);
  },
  format: (chosen) =>
    Object.entries(chosen)
      .map(([column, name]) => `${position.format(Number(column))}:${String(name)}`)
      .join(),
};
