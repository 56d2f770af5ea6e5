import type { ReactElement } from 'react';
import type { Multiplied } from '../../../analysis/covariance-products.ts';
import { degreesBetweenLines } from '../../../analysis/covariance.ts';
import { direction } from '../../../analysis/plane.ts';
import { copyRow, range, rowOf } from '../../../linalg/matrix.ts';
import { setFocus, useOptions } from '../../../state/focus.ts';
import { useJob } from '../../../state/use-job.ts';
import { VIEW_BOUNDS } from '../../../state/view-options.ts';
import { Button, Segmented } from '../../../ui/controls.tsx';
import { counted, figure } from '../../../ui/format.ts';
import { useAnalysis } from '../../analysis-context.ts';
import { JobView } from '../../job/JobView.tsx';
import { VectorView } from '../../vector/VectorView.tsx';
import { wordsFor } from '../../words.ts';
import { centredData } from '../centred.ts';
import { LINES, Panel, Panels } from '../figures/Panels.tsx';
import { Formula } from '../Formula.tsx';
import { StepPage } from '../StepPage.tsx';

const REPEATS = VIEW_BOUNDS.repeats.max;
const OFFERED = 3;

export function Eigenvectors(): ReactElement {
  const analysis = useAnalysis();
  const { dataset, model } = analysis;
  const offered = range(Math.min(OFFERED, model.singularValues.length));
  const options = useOptions('multiplied', 'repeats');
  const chosen =
    options.multiplied === null ? null : Math.min(options.multiplied, offered.length - 1);
  const { repeats } = options;
  const job = useJob(
    'covarianceProducts',
    analysis,
    () => ({ ...centredData(analysis), vectors: offered.map((i) => copyRow(model.components, i)) }),
    { repeats: REPEATS },
  );
  const thing = dataset.features.kind === 'picture' ? 'picture' : 'vector';
  const start = repeats === 0 ? `A random ${thing}` : `After ${counted(repeats, 'round')}`;

  function answerFrom({ random, given }: { random: Multiplied[]; given: Multiplied[] }): string {
    const gap = degreesBetweenLines(random[REPEATS].before, rowOf(model.components, 0));
    return `C turns the random ${thing} by ${random[0].degrees.toFixed(1)}°. It turns PC1 by ${given[0].degrees.toFixed(1)}°, and stretches it by λ = ${figure(given[0].stretch)}. After ${REPEATS} rounds the random one is ${gap.toFixed(1)}° from the line of PC1, because each round stretches that part of it most.`;
  }
  return (
    <StepPage
      figure={
        <JobView job={job}>
          {({ random, given }) => {
            const { before, after, degrees, stretch } =
              chosen === null ? random[repeats] : given[chosen];
            return (
              <Panels>
                <Panel
                  name={chosen === null ? start : `PC${chosen + 1}`}
                  detail={<Formula tex="v" />}
                >
                  <VectorView values={before} role="direction" lines={LINES} label="Before" />
                </Panel>
                <Panel name="Multiplied by C" detail={<Formula tex="Cv" />}>
                  <VectorView values={after} role="direction" lines={LINES} label="After" />
                </Panel>
                <Panel
                  name={`Turned by ${degrees.toFixed(1)}°`}
                  detail={`Length × ${figure(stretch)}`}
                >
                  <Turn degrees={degrees} />
                </Panel>
              </Panels>
            );
          }}
        </JobView>
      }
      controls={
        <>
          <Segmented
            label="What to multiply"
            value={chosen}
            options={[[null, 'Random'], ...offered.map((i) => [i, `PC${i + 1}`] as const)]}
            onChange={(multiplied) => setFocus({ multiplied })}
          />
          <Button
            disabled={chosen !== null}
            onClick={() => setFocus({ repeats: (repeats + 1) % (REPEATS + 1) })}
          >
            {repeats < REPEATS ? 'Multiply again' : 'Start again'}
          </Button>
        </>
      }
      formula="C v = \lambda v"
      more={[
        'X = U S V^\\top, \\quad \\lambda_j = \\frac{\\sigma_j^2}{n - 1}',
        'The singular value decomposition finds them all at once. The columns of V are the eigenvectors, and S holds the singular values σ.',
      ]}
      task={`Compare the random ${thing} with PC1. Then go back to it, and multiply again and again. Where does it end up?`}
      answer={job.result && answerFrom(job.result)}
    >
      <p>
        Multiply a {thing} <Formula tex="v" /> by <Formula tex="C" />, and you get another. Usually
        it is a different pattern: the vector has turned.
      </p>
      <p>
        An <dfn>eigenvector</dfn> does not turn. It is only scaled, by its <dfn>eigenvalue</dfn>{' '}
        <Formula tex="\lambda" />. The eigenvectors of <Formula tex="C" /> are the principal
        components, and <Formula tex="\lambda" /> is the variance along each.
      </p>
    </StepPage>
  );
}

/** The true angle between v and Cv. Their lengths are not to scale. */
function Turn({ degrees }: { degrees: number }): ReactElement {
  const [across, up] = direction(degrees);
  return (
    <svg className="turn" viewBox="-12 -92 104 104" aria-hidden>
      <path className="wedge" d={`M0 0H34A34 34 0 0 0 ${34 * across} ${-34 * up}Z`} />
      <path className="after" d="M0 0H80m-7 -5l7 5l-7 5" style={{ rotate: `${-degrees}deg` }} />
      <path d="M0 0H52m-6 -4l6 4l-6 4" />
      <text x={48} y={11}>
        v
      </text>
      <text className="after" x={74 * across + 6 * up} y={-74 * up - 9 * across}>
        Cv
      </text>
    </svg>
  );
}
