/** The first screen has the network to itself for this long. */
const DELAY_MS = 1500;

/** Caches the whole app. Where that is not allowed, the page simply needs its host. */
export function keepForOffline(): void {
  if (import.meta.env.MODE !== 'production' || !('serviceWorker' in navigator)) return;
  setTimeout(
    () => void navigator.serviceWorker.register('service-worker.js').catch(() => undefined),
    DELAY_MS,
  );
}
