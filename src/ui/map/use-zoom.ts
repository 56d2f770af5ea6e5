import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom as createZoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useEffect, useMemo, useState } from 'react';
import type { Zoom } from './viewport.ts';

const MOST_ZOOM = 200;

export interface ZoomControls {
  scaleBy(factor: number, about?: [number, number]): void;
  /** In screen pixels. */
  panBy(x: number, y: number): void;
  reset(): void;
}

/** Wheel, drag and pinch on `element`. */
export function useZoom(
  element: RefObject<HTMLDivElement | null>,
  enabled: boolean,
): [Zoom, ZoomControls] {
  const [transform, setTransform] = useState<Zoom>(zoomIdentity);
  const behaviour = useMemo(
    () => createZoom<HTMLDivElement, unknown>().scaleExtent([1, MOST_ZOOM]).clickDistance(4),
    [],
  );
  useEffect(() => {
    if (!enabled || !element.current) return;
    const target = select(element.current);
    target.call(
      behaviour.on('zoom', (event: D3ZoomEvent<HTMLDivElement, unknown>) =>
        setTransform(event.transform),
      ),
    );
    return () => void target.on('.zoom', null);
  }, [element, enabled, behaviour]);

  const controls = useMemo((): ZoomControls => {
    const onTarget = (
      act: (target: ReturnType<typeof select<HTMLDivElement, unknown>>) => void,
    ): void => {
      if (enabled && element.current) act(select(element.current));
    };
    return {
      scaleBy: (factor, about) => onTarget((target) => behaviour.scaleBy(target, factor, about)),
      panBy: (x, y) =>
        onTarget((target) =>
          behaviour.transform(
            target,
            zoomIdentity.translate(transform.x + x, transform.y + y).scale(transform.k),
          ),
        ),
      reset: () => onTarget((target) => behaviour.transform(target, zoomIdentity)),
    };
  }, [element, enabled, behaviour, transform]);
  return [transform, controls];
}
