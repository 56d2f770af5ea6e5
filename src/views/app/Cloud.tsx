import type { ReactElement } from 'react';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const POINTS = 70;

/** A cloud of points with its two principal axes. */
export function Cloud(): ReactElement {
  return (
    <svg className="cloud" viewBox="-110 -60 220 120" aria-hidden>
      <g transform="rotate(-22)">
        {Array.from({ length: POINTS }, (_, i) => {
          const radius = Math.sqrt(-2 * Math.log(1 - (i + 0.5) / (POINTS + 4)));
          return (
            <circle
              key={i}
              cx={42 * radius * Math.cos(i * GOLDEN_ANGLE)}
              cy={15 * radius * Math.sin(i * GOLDEN_ANGLE)}
              r={2.2}
            />
          );
        })}
        <path d="M0 0H84m-7-5 7 5-7 5M0 0V-32m-5 7 5-7 5 7" />
      </g>
    </svg>
  );
}
