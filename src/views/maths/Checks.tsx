import { type ReactElement } from 'react';
import type { Check, Fitted } from '../../analysis/checks.ts';
import { setFocus, useOptions } from '../../state/focus.ts';
import { useJob } from '../../state/use-job.ts';
import { Checkbox } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { figure } from '../../ui/format.ts';
import { JobView } from '../job/JobView.tsx';
import { useAnalysis } from '../analysis-context.ts';

function CheckRow({
  claim,
  how,
  check,
  settled = true,
}: {
  claim: string;
  how: string;
  check: Check;
  settled?: boolean;
}): ReactElement {
  const holds = check.difference <= check.tolerance;
  return (
    <div className="check" role="group" aria-label={claim}>
      <div>
        <b>{claim}</b>
        <p className="note">{how}</p>
      </div>
      <div className={holds || !settled ? 'verdict-mark' : 'verdict-mark failed'}>
        <b>{holds ? '✓ Holds' : settled ? '✗ Fails' : 'Undecided'}</b>
        <p className="note">
          {figure(check.difference)} {holds ? '≤' : '>'} {figure(check.tolerance)}
        </p>
      </div>
    </div>
  );
}

export function Checks(): ReactElement {
  const { dataset, model } = useAnalysis();
  const { k, tamper } = useOptions('k', 'tamper');
  const fitted = (): Fitted => ({ matrix: dataset.matrix, model });
  const identities = useJob('identities', model, fitted, { tamper });
  const rebuilding = useJob('rebuildError', model, fitted, { k, tamper });
  return (
    <Figure
      title="PCA is SVD"
      className="checks"
      controls={
        <Checkbox
          label="Plant a small error"
          value={tamper}
          onChange={(value) => setFocus({ tamper: value })}
        />
      }
      caption="Each is measured on this data, and shows its largest difference against what rounding allows."
    >
      <JobView job={identities}>
        {({ covariance, scores, orthonormal }) => (
          <>
            <CheckRow
              claim="The covariance’s eigenvectors are V"
              how={`Its top ${covariance.compared} and their eigenvalues, found afresh by subspace iteration.${covariance.settled ? '' : ' That ran out of steps: the spectrum is too flat.'}`}
              check={covariance}
              settled={covariance.settled}
            />
            <CheckRow
              claim="U·S = X·V"
              how="The scores against the data’s projection, relative to the largest."
              check={scores}
            />
            <CheckRow
              claim="VᵀV = I"
              how="The components have unit length and meet at right angles."
              check={orthonormal}
            />
          </>
        )}
      </JobView>
      <JobView job={rebuilding}>
        {(check) => (
          <CheckRow
            claim="The rebuild error is the discarded σ²"
            how={`At k = ${check.k}: ${check.measured.toExponential(6)} measured, ${Math.max(0, check.discarded).toExponential(6)} discarded. Relative to the whole.`}
            check={check}
          />
        )}
      </JobView>
    </Figure>
  );
}
