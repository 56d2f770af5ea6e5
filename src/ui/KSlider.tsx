import { type PointerEvent, type ReactElement, useRef } from 'react';
import { kAtPosition, kTicks, positionOfK } from './k-scale.ts';
import './k-slider.css';

interface KSliderProps {
  /** Its name for assistive technology. Only the header's slider is named just "k". */
  label: string;
  value: number;
  /** The largest k. The smallest is 0. */
  last: number;
  onChange: (k: number) => void;
  /** What assistive technology says in place of the bare number. */
  reading?: string;
  id?: string;
}

/**
 * A slider on the scale of `k-scale.ts`. A range input can only be linear, so an unseen one holds k
 * for the keyboard and assistive technology, while the pointer works on the track drawn here.
 */
export function KSlider({ label, value, last, onChange, reading, id }: KSliderProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const track = useRef<HTMLDivElement>(null);

  function drag(event: PointerEvent): void {
    if (event.type === 'pointerdown') {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      input.current?.focus({ preventScroll: true });
      // A touch may be the start of a scroll, so it counts only as it moves or lifts.
      if (event.pointerType === 'touch') return;
    }
    const box = track.current?.getBoundingClientRect();
    if (!box || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const k = kAtPosition((event.clientX - box.left) / box.width, last);
    if (k !== value) onChange(k);
  }

  return (
    <div
      className="k-slider"
      onPointerDown={drag}
      onPointerMove={drag}
      onPointerUp={drag}
      // Otherwise the press would take the focus away from the input again.
      onMouseDown={(event) => event.preventDefault()}
    >
      <input
        ref={input}
        id={id}
        type="range"
        min={0}
        max={last}
        value={value}
        aria-label={label}
        aria-valuetext={reading}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <div ref={track} className="k-track" style={{ '--at': positionOfK(value, last) }} aria-hidden>
        {kTicks(last).map((k) => (
          <span key={k} style={{ '--at': positionOfK(k, last) }} data-k={k} />
        ))}
        <i />
      </div>
    </div>
  );
}
