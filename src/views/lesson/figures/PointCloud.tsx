import { type KeyboardEvent, type PointerEvent, type ReactElement, useRef, useState } from 'react';
import { ticks } from 'd3-array';
import {
  angleOfLine,
  direction,
  dropOnLine,
  meanPoint,
  type Point,
} from '../../../analysis/plane.ts';
import { indexOfLargest } from '../../../analysis/statistics.ts';
import { ARROWS } from '../../../ui/arrows.ts';
import { rem } from '../../../ui/display.ts';
import { figure } from '../../../ui/format.ts';
import { useSize } from '../../../ui/use-size.ts';
import './drawings.css';

interface PointCloudProps {
  /** Where the points began. The frame is fitted to these, so that it stays still during a drag. */
  home: readonly Point[];
  points: readonly Point[];
  titles: readonly string[];
  degrees: number;
  lineName: string;
  onMove: (index: number, to: Point) => void;
  onTurn: (degrees: number) => void;
}

/** In pixels: how near a press must be to take a point, and how far an arrow key moves one. */
const [REACH, KEY_STEP] = [14, 8];

/** Points that can be dragged, and a line through their mean that can be turned. Both axes have one scale. */
export function PointCloud({
  home,
  points,
  titles,
  degrees,
  lineName,
  onMove,
  onTurn,
}: PointCloudProps): ReactElement {
  const area = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(area);
  const [chosen, setChosen] = useState(0);
  const [held, setHeld] = useState<'point' | 'line' | null>(null);

  const [left, bottom] = [rem(3), height - rem(2.25)];
  const middle = [(left + width) / 2, bottom / 2];
  const centre = meanPoint(home);
  const reach = (axis: number): number =>
    Math.max(...home.map((point) => Math.abs(point[axis] - centre[axis])));
  const fit = Math.min((width - left) / reach(0), bottom / reach(1)) / 2.3;
  const unit = Number.isFinite(fit) && fit > 0 ? fit : 1;
  const toScreen = ([x, y]: Point): Point => [
    middle[0] + (x - centre[0]) * unit,
    middle[1] - (y - centre[1]) * unit,
  ];
  const toData = ([x, y]: Point): Point => [
    centre[0] + (Math.max(left, Math.min(width, x)) - middle[0]) / unit,
    centre[1] - (Math.max(0, Math.min(bottom, y)) - middle[1]) / unit,
  ];
  const dots = points.map(toScreen);
  const feet = dropOnLine(points, degrees).feet.map(toScreen);
  const pivot = toScreen(meanPoint(points));
  const [across, up] = direction(degrees);
  const along = (length: number): Point => [pivot[0] + length * across, pivot[1] - length * up];
  const [start, end, grip] = [
    -width - height,
    width + height,
    0.42 * Math.min(width - left, bottom),
  ].map(along);
  const [low, high] = [toData([left, bottom]), toData([width, 0])];

  function drag(event: PointerEvent): void {
    const box = event.currentTarget.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    if (event.type === 'pointerdown') {
      event.currentTarget.setPointerCapture(event.pointerId);
      const nearness = [grip, ...dots].map((dot) => -Math.hypot(dot[0] - x, dot[1] - y));
      const nearest = indexOfLargest(nearness);
      const takesPoint = nearest > 0 && -nearness[nearest] < REACH;
      setHeld(takesPoint ? 'point' : 'line');
      if (takesPoint) return setChosen(nearest - 1);
    } else if (held === 'point') return onMove(chosen, toData([x, y]));
    else if (!held) return;
    onTurn(Math.round(angleOfLine([x - pivot[0], pivot[1] - y])));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const [x, y] = dots[chosen % dots.length];
    if (arrow)
      onMove(chosen % dots.length, toData([x + KEY_STEP * arrow[0], y + KEY_STEP * arrow[1]]));
    else if (event.key === 'Enter' || event.key === ' ') setChosen((chosen + 1) % dots.length);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={area}
      className="point-cloud"
      role="application"
      aria-label="Cloud of points. Enter chooses the next point, and arrow keys move it."
      tabIndex={0}
      onPointerDown={drag}
      onPointerMove={drag}
      onLostPointerCapture={() => setHeld(null)}
      onKeyDown={onKeyDown}
    >
      {width > 0 && (
        <svg width={width} height={height} aria-hidden>
          {ticks(low[0], high[0], width / 110).map((value) => (
            <g key={value} transform={`translate(${toScreen([value, 0])[0]})`}>
              <line className="grid" y2={bottom} />
              <text y={bottom + rem(0.875)}>{figure(value)}</text>
            </g>
          ))}
          {ticks(low[1], high[1], height / 90).map((value) => (
            <g key={value} transform={`translate(0 ${toScreen([0, value])[1]})`}>
              <line className="grid" x1={left} x2={width} />
              <text x={left - rem(1)} dy="0.3em">
                {figure(value)}
              </text>
            </g>
          ))}
          <text x={middle[0]} y={height - rem(0.25)}>
            {titles[0]}
          </text>
          <text transform={`translate(${rem(0.75)} ${middle[1]}) rotate(-90)`}>{titles[1]}</text>
          <svg
            x={left}
            width={width - left}
            height={bottom}
            viewBox={`${left} 0 ${width - left} ${bottom}`}
          >
            <path className="axis" d={`M${start.join()}L${end.join()}`} />
            <path
              className="errors"
              d={dots.map((dot, i) => `M${dot.join()}L${feet[i].join()}`).join('')}
            />
            {feet.map(([x, y], i) => (
              <circle key={i} className="foot" cx={x} cy={y} r={3.5} />
            ))}
            {dots.map(([x, y], i) => (
              <circle
                key={i}
                className={i === chosen ? 'dot chosen' : 'dot'}
                cx={x}
                cy={y}
                r={5.5}
              />
            ))}
            <circle className="line-grip" cx={grip[0]} cy={grip[1]} r={10} />
            <text className="line-name" x={grip[0]} y={grip[1] - 16}>
              {lineName}
            </text>
          </svg>
        </svg>
      )}
    </div>
  );
}
