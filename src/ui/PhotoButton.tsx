import { type DragEvent, type ReactElement, useRef } from 'react';
import { Button } from './controls.tsx';

/** Picks one picture. Its input lives outside the document, which holds the two main ones alone. */
export function PhotoButton({
  onPick,
  children,
}: {
  onPick: (file: File) => void;
  children: string;
}): ReactElement {
  // Held, because Safari drops the change event of an input that has been collected.
  const input = useRef<HTMLInputElement>(null);
  function choose(): void {
    const picker = (input.current = Object.assign(document.createElement('input'), {
      type: 'file',
    }));
    picker.onchange = () => picker.files?.[0] && onPick(picker.files[0]);
    picker.click();
  }
  return <Button onClick={choose}>{children}</Button>;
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
