import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { useDisplay } from './display.ts';
import { context2d, paint, type Painting } from './paint.ts';
import { queuePainting } from './paint-queue.ts';

/** A vector drawn as a picture, as wide as its box. Without a label it counts as decoration. */
export function Picture({
  values,
  shape,
  black,
  white,
  signed,
  sequential,
  label,
  frame,
}: Painting & {
  label?: string;
  /** Height over width of the box, if not the picture's own. */ frame?: number;
}): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { diverging, crisp } = useDisplay();
  const { width, height } = shape;
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const painting = { values, shape: { width, height }, black, white, signed, sequential };
    return queuePainting(width * height, () =>
      context2d(element).putImageData(paint(painting, diverging), 0, 0),
    );
  }, [values, width, height, black, white, signed, sequential, diverging]);
  return (
    <canvas
      ref={canvas}
      className="picture"
      width={width}
      height={height}
      style={{ imageRendering: crisp ? 'pixelated' : undefined, aspectRatio: frame && 1 / frame }}
      role={label && 'img'}
      aria-label={label}
    />
  );
}
