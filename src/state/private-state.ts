import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { useSession } from './session.ts';

/**
 * State that must stay out of links, such as the user's own photo. It outlasts a change of tab or
 * recipe, and resets with new data. Any other choice belongs in view-options.ts.
 */
export function createPrivateState<T extends object>(defaults: T): UseBoundStore<StoreApi<T>> {
  const store = create<T>(() => defaults);
  useSession.subscribe(({ analysis }, before) => {
    if (before.analysis && analysis?.origin !== before.analysis.origin) store.setState(defaults);
  });
  return store;
}
