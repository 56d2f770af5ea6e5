import { create } from 'zustand';
import { messageOf } from '../base/errors.ts';
import type { TableSet } from '../dataset/table/interpret.ts';
import type { TableRecipe } from '../dataset/table/recipe.ts';
import { readSource } from '../worker/client.ts';
import type { Origin } from './session.ts';
import type { Recipe } from '../engine/recipe.ts';

/** A table being looked over. Nothing here touches the current work until it is applied. */
export interface Review {
  readonly origin: Origin;
  readonly draft: Recipe;
  /** As read under the draft, or while `reading` under the one before. */
  readonly table: TableSet;
  readonly reading: boolean;
  readonly failure: string | null;
}

export const useReview = create<{ review: Review | null }>(() => ({ review: null }));

let reader: AbortController | null = null;

export function reviewTable(origin: Origin, draft: Recipe, table: TableSet): void {
  useReview.setState({ review: { origin, draft, table, reading: false, failure: null } });
}

export function closeReview(): void {
  reader?.abort();
  useReview.setState({ review: null });
}

/** Reads the table again under the change, so that the preview shows what it would really give. */
export function editReview(change: Partial<TableRecipe>): void {
  const { review } = useReview.getState();
  if (!review) return;
  reader?.abort();
  const { signal } = (reader = new AbortController());
  const edited = { ...review, draft: { ...review.draft, ...change }, failure: null };
  const finish = (result: Partial<Review>): void => {
    if (!signal.aborted) useReview.setState({ review: { ...edited, reading: false, ...result } });
  };
  useReview.setState({ review: { ...edited, reading: true } });
  readSource({ source: review.origin.source, recipe: edited.draft }, signal).then(
    (contents) => finish(contents.kind === 'table' ? { table: contents } : {}),
    (error: unknown) => finish({ failure: messageOf(error) }),
  );
}
