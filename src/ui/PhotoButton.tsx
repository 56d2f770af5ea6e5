import { type DragEvent, type ReactElement, useRef } from 'react';
import { Button } from './controls.tsx';

/** Picks one picture. Its input is never attached, since scripts expect exactly two in the document. */
export function PhotoButton({
  onPick,
  children,
}: {
  onPick: (file: File) => void;
  children: string;
}): ReactElement {
  // Keep a reference: Safari loses the change event if the input is garbage-collected.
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
