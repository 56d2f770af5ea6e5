import { oneOf, position, whole } from '../base/codecs.ts';
import { type Options, readOptions, writeOptions } from '../base/options.ts';
import { BOUNDS, type Recipe, RECIPE_OPTIONS } from '../engine/recipe.ts';
import { DEFAULT_FOCUS, type Focus, LESSON_STEPS, PARTS, VIEWS } from './focus.ts';

/** All that a link carries. Documented in docs/public-surface.md: add freely, never change. */
export interface Address {
  readonly data: string | null;
  /** The name of the local file that the link was made with. */
  readonly file: string | null;
  readonly recipe: Recipe;
  readonly focus: Focus;
}

const FOCUS: Options<Focus> = {
  k: { name: 'k', codec: whole(BOUNDS.components), default: DEFAULT_FOCUS.k },
  view: { name: 'view', codec: oneOf(...VIEWS), default: DEFAULT_FOCUS.view },
  part: { name: 'part', codec: oneOf(...PARTS), default: DEFAULT_FOCUS.part },
  lesson: { name: 'lesson', codec: whole({ min: 0, max: LESSON_STEPS }), default: 0 },
  row: { name: 'row', codec: position, default: DEFAULT_FOCUS.row },
};

export function parseAddress(search: string): Address & { notices: string[] } {
  const query = new URLSearchParams(search);
  const [recipe, focus] = [readOptions<Recipe>(RECIPE_OPTIONS, query), readOptions(FOCUS, query)];
  return {
    data: query.get('data') || null,
    file: query.get('file') || null,
    recipe: recipe.values,
    focus: focus.values,
    notices: [...recipe.notices, ...focus.notices],
  };
}

export function formatAddress({ data, file, recipe, focus }: Address): string {
  const query = new URLSearchParams();
  if (data) query.set('data', data);
  else if (file) query.set('file', file);
  writeOptions<Recipe>(RECIPE_OPTIONS, recipe, query);
  writeOptions(FOCUS, focus, query);
  return query
    .toString()
    .replace(/%2C|%3A|%2F/g, decodeURIComponent)
    .replace(/^./, '?$&');
}
