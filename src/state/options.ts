import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { useSession } from './session.ts';

/** A view's own choices. They outlast a change of tab or recipe, and reset with new data. */
export function createOptions<T extends object>(defaults: T): UseBoundStore<StoreApi<T>> {
  const store = create<T>(() => defaults);
  useSession.subscribe(({ analysis }, before) => {
    if (before.analysis && analysis?.origin !== before.analysis.origin) store.setState(defaults);
  });
  return store;
}
