import { useEffect, useRef } from 'react';
import { create } from 'zustand';
import { messageOf } from '../base/errors.ts';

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

/** How long a download's URL stays valid. The browser may first ask where to save. */
const KEEP_URL_MS = 60_000;

/** Resolves with a sentence if the file could not be made. */
export async function save(download: Omit<Download, 'description'>): Promise<string | null> {
  try {
    const link = Object.assign(document.createElement('a'), {
      href: URL.createObjectURL(await download.make()),
      download: download.fileName,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
    return null;
  } catch (error) {
    return `${download.fileName} could not be made. ${messageOf(error)}`;
  }
}
