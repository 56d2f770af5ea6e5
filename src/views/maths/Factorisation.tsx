import { type ReactElement, useRef } from 'react';
import { useFocus } from '../../state/focus.ts';
import { rem } from '../../ui/display.ts';
import { Figure } from '../../ui/Figure.tsx';
import { count } from '../../ui/format.ts';
import { useSize } from '../../ui/use-size.ts';
import { wordsFor } from '../words.ts';
import { useAnalysis } from '../analysis-context.ts';

export function Factorisation(): ReactElement {
  const { dataset, model, recipe } = useAnalysis();
  const k = useFocus((focus) => focus.k);
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const { rows, columns } = dataset.matrix;
  const words = wordsFor(dataset);
  const most = model.singularValues.length;
  // The scale is set for the largest k, so that the drawing does not resize as k moves.
  const [slot, sign, top] = [rem(1.5), rem(1.25), rem(1.75)];
  const scale = Math.max(
    0,
    Math.min(
      (size.width - sign - 5 * slot) / (2 * columns + 2 * most),
      (size.height - top) / Math.max(rows, most),
    ),
  );
  const blocks = [
    {
      name: 'X',
      high: rows,
      wide: columns,
      room: columns,
      meaning: `the ${recipe.standardize ? 'standardised' : 'centred'} data, one ${words.row} a row`,
    },
    {
      name: 'Uₖ',
      high: rows,
      wide: k,
      room: most,
      meaning: `each ${words.row}’s place on unit-length axes`,
    },
    { name: 'Sₖ', high: k, wide: k, room: most, meaning: 'the singular values, on its diagonal' },
    { name: 'Vₖᵀ', high: k, wide: columns, room: columns, meaning: `one ${words.component} a row` },
  ];
  const widths = blocks.map(({ room }, i) => room * scale + slot + (i === 0 ? sign : 0));
  const start = (size.width - widths.reduce((a, b) => a + b)) / 2;
  const leftOf = (index: number): number => widths.slice(0, index).reduce((a, b) => a + b, start);
  return (
    <Figure
      title="X ≈ UₖSₖVₖᵀ, to scale"
      caption={`Three thin matrices stand in for one of ${count(rows * columns)} numbers. Drag k to see them grow.`}
    >
      <div ref={area} className="plot-area factorisation">
        <svg
          width={size.width}
          height={size.height}
          role="img"
          aria-label="The four matrices, drawn to one scale"
        >
          {blocks.map(({ name, high, wide }, i) => (
            <g key={name} transform={`translate(${leftOf(i)} ${top})`}>
              <text y={-rem(0.5)}>{name}</text>
              <rect
                className={i === 0 ? 'data' : undefined}
                width={Math.max(1, wide * scale)}
                height={Math.max(1, high * scale)}
              />
              {i === 2 && <line x2={k * scale} y2={k * scale} />}
            </g>
          ))}
          <text
            x={leftOf(1) - (slot + sign) / 2}
            y={top + Math.max(rem(0.5), (rows * scale) / 2)}
            textAnchor="middle"
          >
            ≈
          </text>
        </svg>
      </div>
      <dl className="shapes">
        {blocks.map(({ name, high, wide, meaning }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {count(high)} × {count(wide)}
            </dd>
            <dd className="note">{meaning}</dd>
          </div>
        ))}
      </dl>
    </Figure>
  );
}
