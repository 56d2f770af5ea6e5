import { create } from 'zustand';
import type { Model } from '../analysis/pca.ts';
import type { Dataset, Raster, Source } from '../dataset/dataset.ts';
import type { Contents } from '../engine/load.ts';
import type { FloatMatrix } from '../linalg/matrix.ts';
import { DEFAULT_RECIPE, type Recipe } from '../engine/recipe.ts';

/** Where data came from. */
export interface Origin {
  readonly title: string;
  readonly source: Source;
  /** The value of `?data=` that opens it again. Local files have none. */
  readonly link: string | null;
}

/** One finished analysis. It is replaced whole or not at all, so its parts always belong together. */
export interface Analysis {
  /** Differs from that of the work it replaced. */
  readonly id: number;
  readonly origin: Origin;
  readonly recipe: Recipe;
  readonly contents: Contents;
  readonly dataset: Dataset;
  readonly model: Model;
  readonly timings: { readonly loadMs: number; readonly solveMs: number };
}

export interface Progress {
  readonly stage: 'listing' | 'downloading' | 'reading' | 'products' | 'converging' | 'projecting';
  readonly done: number;
  readonly total: number | null;
  /** Of this stage, from 0 to 1. Null while unknown. */
  readonly fraction: number | null;
  readonly mean?: Raster | null;
  readonly leading?: FloatMatrix;
}

/** One load in flight. */
export interface Run {
  readonly signal: AbortSignal;
  readonly report: (progress: Progress) => void;
}

export interface Problem {
  readonly message: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

interface Session {
  readonly analysis: Analysis | null;
  /** The recipe of the load in flight, else of `work`, else of whatever is opened next. */
  readonly recipe: Recipe;
  readonly progress: Progress | null;
  readonly problem: Problem | null;
  readonly notices: readonly string[];
}

export const useSession = create<Session>(() => ({
  analysis: null,
  recipe: DEFAULT_RECIPE,
  progress: null,
  problem: null,
  notices: [],
}));

export type Status = 'empty' | 'loading' | 'ready' | 'error';

export function statusOf({ analysis, progress, problem }: Session): Status {
  if (progress) return 'loading';
  if (problem) return 'error';
  return analysis ? 'ready' : 'empty';
}

export function dismissProblem(): void {
  useSession.setState({ problem: null });
}

export function notify(...messages: string[]): void {
  useSession.setState(({ notices }) => ({ notices: [...new Set([...notices, ...messages])] }));
}

export function dismissNotice(message: string): void {
  useSession.setState(({ notices }) => ({
    notices: notices.filter((notice) => notice !== message),
  }));
}
