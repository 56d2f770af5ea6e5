import { useEffect, useRef } from 'react';
import { create } from 'zustand';

export interface Download {
  readonly fileName: string;
  readonly description: string;
  make(): Blob | Promise<Blob>;
}

/** What the views on screen offer to the Export menu. Each item gives its current files. */
export const useDownloads = create<{ offers: readonly (() => readonly Download[])[] }>(() => ({
  offers: [],
}));

/** Offers files for as long as the component is mounted. */
export function useOffer(downloads: readonly Download[]): void {
  const latest = useRef(downloads);
  useEffect(() => {
    latest.current = downloads;
  });
  useEffect(() => {
    const offer = (): readonly Download[] => latest.current;
    useDownloads.setState(({ offers }) => ({ offers: [...offers, offer] }));
    return () =>
      useDownloads.setState(({ offers }) => ({
        offers: offers.filter((other) => other !== offer),
      }));
  }, []);
}
