import type { DragEvent, ReactElement } from 'react';
import { chooseFiles } from './choose-files.ts';
import { Button } from './controls.tsx';

/** Picks one picture. */
export function PhotoButton({
  onPick,
  children,
}: {
  onPick: (file: File) => void;
  children: string;
}): ReactElement {
  return <Button onClick={() => chooseFiles(([file]) => onPick(file), false)}>{children}</Button>;
}

/** Props that let an element take one dropped file for itself, ahead of the page. */
export function takesDrop(onPick: (file: File) => void): { onDrop: (event: DragEvent) => void } {
  return {
    onDrop(event): void {
      const { files, items } = event.dataTransfer;
      if (files.length !== 1 || items[0].webkitGetAsEntry()?.isDirectory) return;
      event.preventDefault();
      onPick(files[0]);
    },
  };
}
