// The pictures taken so far. They outlast the dialog, until they are in a set or are deleted.
import { create } from 'zustand';
import { folderName } from '../../base/file-names.ts';
import type { Addition } from '../../state/extend-set.ts';

export interface Shot {
  readonly blob: Blob;
  /** An object URL for the thumbnail. */
  readonly url: string;
}

export interface Sitter {
  readonly name: string;
  readonly shots: readonly Shot[];
}

const NOBODY: Sitter = { name: '', shots: [] };

/** The last of `sitters` is in front of the camera. */
export const useSitting = create<{ sitters: readonly Sitter[] }>(() => ({ sitters: [NOBODY] }));

function change(index: number, update: (sitter: Sitter) => Partial<Sitter>): void {
  useSitting.setState(({ sitters }) => ({
    sitters: sitters.map((sitter, i) => (i === index ? { ...sitter, ...update(sitter) } : sitter)),
  }));
}

export function nameSitter(index: number, name: string): void {
  change(index, () => ({ name }));
}

export function addShot(index: number, blob: Blob): void {
  change(index, ({ shots }) => ({ shots: [...shots, { blob, url: URL.createObjectURL(blob) }] }));
}

export function deleteShot(index: number, shot: Shot): void {
  URL.revokeObjectURL(shot.url);
  change(index, ({ shots }) => ({ shots: shots.filter((other) => other !== shot) }));
}

export function nextSitter(): void {
  useSitting.setState(({ sitters }) => ({ sitters: [...sitters, NOBODY] }));
}

export function deleteShots(blobs: readonly Blob[]): void {
  for (const [index, { shots }] of useSitting.getState().sitters.entries())
    for (const shot of shots) if (blobs.includes(shot.blob)) deleteShot(index, shot);
  if (useSitting.getState().sitters.every(({ shots }) => shots.length === 0))
    useSitting.setState({ sitters: [NOBODY] });
}

export const nameOf = ({ name }: Sitter, index: number): string =>
  name.trim() || `Person ${index + 1}`;

export function additionsOf(sitters: readonly Sitter[]): Addition[] {
  return sitters.flatMap((sitter, index) => {
    const label = nameOf(sitter, index);
    return sitter.shots.map(({ blob }, shot) => ({
      path: `${folderName(label)}/camera-${shot + 1}.jpg`,
      blob,
      label,
    }));
  });
}
