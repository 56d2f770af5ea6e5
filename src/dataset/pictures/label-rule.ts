import type { Codec } from '../../base/codecs.ts';
import type { Span } from './name-parts.ts';

const PATH_RULES = ['folder', 'top-folder', 'name', 'none'] as const;
export type PathRule = (typeof PATH_RULES)[number];

/** Where labels come from: the path, some parts of the file's name, or a column of a side table. */
export type LabelRule = PathRule | `part:${string}` | `column:${string}`;

export const partRule = ({ first, last }: Span): LabelRule =>
  first === last ? `part:${first}` : `part:${first}-${last}`;

export const columnRule = (name: string): LabelRule => `column:${name}`;

export function spanOf(rule: string): Span | null {
  const match = /^part:([1-9]\d?)(?:-([1-9]\d?))?$/.exec(rule);
  const span = match && { first: Number(match[1]), last: Number(match.at(2) ?? match[1]) };
  return span && span.first <= span.last ? span : null;
}

export const labelRuleCodec: Codec<LabelRule> = {
  allowed: `one of ${PATH_RULES.join(', ')}, or like part:1, part:1-2 or column:identity`,
  parse: (text) =>
    PATH_RULES.some((rule) => rule === text) || spanOf(text) || /^column:./.test(text)
      ? (text as LabelRule)
      : undefined,
  format: String,
};
