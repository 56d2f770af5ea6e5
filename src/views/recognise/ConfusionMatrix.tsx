import { type ReactElement, useRef } from 'react';
import type { Confusion } from '../../analysis/classify/metrics.ts';
import { setFocus, useFocus } from '../../state/focus.ts';
import { Segmented } from '../../ui/controls.tsx';
import { rem } from '../../ui/display.ts';
import { Figure } from '../../ui/Figure.tsx';
import { count, counted } from '../../ui/format.ts';
import { SERIES } from '../../ui/palette.ts';
import type { Chart } from '../../ui/plot/chart.ts';
import { useSize } from '../../ui/use-size.ts';
import type { Outcome } from './Matches.tsx';

function confusionChart(cells: readonly Confusion[], classes: readonly string[]): Chart {
  return {
    x: { title: 'Predicted class', format: 'whole', range: [0.5, classes.length + 0.5] },
    y: { title: 'True class', format: 'whole', range: [classes.length + 0.5, 0.5] },
    legend: true,
    series: [true, false].map((right, i) => {
      const some = cells.filter(({ truth, predicted }) => (truth === predicted) === right);
      return {
        name: right ? 'Right' : 'Wrong',
        style: 'points',
        colour: SERIES[i],
        x: some.map(({ predicted }) => predicted + 1),
        y: some.map(({ truth }) => truth + 1),
      };
    }),
    table: {
      header: ['True', 'Predicted', 'Count'],
      rows: cells.map((cell) => [classes[cell.truth], classes[cell.predicted], cell.count]),
    },
  };
}

/** Only the nonzero cells are drawn. Many classes are seen whole, or at a readable size with the names held in place. */
export function ConfusionMatrix({
  folds: { classes },
  evaluation: { confusions, classScores },
}: Outcome): ReactElement {
  const area = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(area);
  const whole = useFocus((focus) => !focus.confusionCloseUp);
  const longest = classes.reduce((most, name) => Math.max(most, name.length), 0);
  const margin = rem(Math.min(7, 0.75 + 0.45 * longest));
  const room = Math.min(width, height) - 2;
  const [readable, smallestNamed] = [rem(1.5), rem(0.55)];
  const fitting = Math.min(rem(5.5), (room - margin) / classes.length);
  const named = !whole || fitting >= smallestNamed;
  const cell = Math.max(
    0,
    whole ? (named ? fitting : room / classes.length) : Math.max(readable, fitting),
  );
  const side = cell * classes.length;
  const sentence = ({ truth, predicted, count: times }: Confusion): string =>
    `${classes[truth]} ${truth === predicted ? 'right' : `taken for ${classes[predicted]}`}: ${count(times)}`;
  const worst = confusions.find(({ truth, predicted }) => truth !== predicted);
  const names = (className: string): ReactElement => (
    <div
      className={className}
      style={{ fontSize: Math.min(rem(0.75), cell * 0.85), lineHeight: `${cell}px` }}
    >
      {classes.map((name) => (
        <div key={name} className="one-line" title={name}>
          {name}
        </div>
      ))}
    </div>
  );
  return (
    <Figure
      title="Confusion matrix"
      className="confusion"
      plot={{ name: 'confusion', chart: () => confusionChart(confusions, classes) }}
      controls={
        fitting < readable && (
          <Segmented
            label="Size"
            value={whole}
            onChange={(value) => setFocus({ confusionCloseUp: !value })}
            options={[
              [true, 'Whole'],
              [false, 'Close up'],
            ]}
          />
        )
      }
      caption={`A row is the truth and a column the prediction, so mistakes lie off the diagonal. ${worst ? `The commonest is ${classes[worst.truth]} taken for ${classes[worst.predicted]}, ${counted(worst.count, 'time')}.` : 'There are none.'}`}
    >
      <div ref={area} className="plot-area">
        <div
          className="confusion-scroll"
          role="group"
          aria-label="Confusion matrix cells"
          tabIndex={0}
          style={{ '--margin': `${named ? margin : 0}px`, '--side': `${side}px` }}
        >
          {named && (
            <>
              <div className="corner" />
              {names('column-names')}
              {names('row-names')}
            </>
          )}
          <svg width={side} height={side} aria-hidden>
            {confusions.map((one) => (
              <g
                key={`${one.truth} ${one.predicted}`}
                transform={`translate(${one.predicted * cell} ${one.truth * cell})`}
              >
                <title>{sentence(one)}</title>
                <rect
                  className={one.truth === one.predicted ? 'right' : 'wrong'}
                  width={Math.max(2.5, cell)}
                  height={Math.max(2.5, cell)}
                  opacity={
                    (cell >= readable ? 0.2 : 0.55) +
                    (0.4 * one.count) / classScores[one.truth].tested
                  }
                />
                {cell >= readable && (
                  <text x={cell / 2} y={cell / 2} fontSize={Math.min(rem(1.125), cell / 2)}>
                    {one.count}
                  </text>
                )}
              </g>
            ))}
          </svg>
        </div>
      </div>
    </Figure>
  );
}
