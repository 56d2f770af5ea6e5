import { create } from 'zustand';
import type { EngineState } from '../engine/engine.ts';
import { DEFAULT_RECIPE, type Recipe } from '../engine/recipe.ts';
import type { Origin } from '../engine/types.ts';

export type { Analysis, Origin, Progress } from '../engine/types.ts';

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

export interface Problem {
  readonly message: string;
  /** The ways forward, the likeliest first. */
  readonly actions?: readonly Action[];
}

/** The engine's state as it is on screen, and the messages beside it. */
interface Session extends EngineState {
  /** The recipe that `origin` took over from the data before it, until the user has seen that. */
  readonly inherited: { origin: Origin; from: string; recipe: Recipe } | null;
  readonly problem: Problem | null;
  readonly notices: readonly string[];
}

export const useSession = create<Session>(() => ({
  analysis: null,
  recipe: DEFAULT_RECIPE,
  progress: null,
  inherited: null,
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
