import type { KeyboardEvent, PointerEvent, ReactElement, ReactNode } from 'react';
import type { PictureShape } from '../../../dataset/dataset.ts';
import { ARROWS } from '../../../ui/arrows.ts';
import { PixelMark } from './PixelMark.tsx';

interface PixelPickerProps {
  shape: PictureShape;
  pixel: number;
  label: string;
  onChange: (pixel: number) => void;
  /** The picture. */
  children: ReactNode;
}

export function PixelPicker({
  shape,
  pixel,
  label,
  onChange,
  children,
}: PixelPickerProps): ReactElement {
  const { width, height } = shape;
  function moveTo(x: number, y: number): void {
    const within = (value: number, size: number): number =>
      Math.max(0, Math.min(size - 1, Math.floor(value)));
    onChange(within(y, height) * width + within(x, width));
  }
  function point({ currentTarget, clientX, clientY }: PointerEvent): void {
    const box = currentTarget.getBoundingClientRect();
    moveTo(((clientX - box.left) / box.width) * width, ((clientY - box.top) / box.height) * height);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    moveTo((pixel % width) + arrow[0], Math.floor(pixel / width) + arrow[1]);
  }
  return (
    <div
      className="marked pixel-picker"
      style={{ '--shape': width / height }}
      role="application"
      aria-label={`${label}. Arrow keys choose a pixel.`}
      tabIndex={0}
      onPointerDown={point}
      onPointerMove={point}
      onKeyDown={onKeyDown}
    >
      {children}
      <PixelMark shape={shape} pixel={pixel} />
    </div>
  );
}
