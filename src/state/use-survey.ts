import { useEffect } from 'react';
import type { Raster } from '../dataset/dataset.ts';
import type { Survey } from '../dataset/faces/survey.ts';
import { surveyFaces } from '../worker/client.ts';
import { createPrivateState } from './private-state.ts';

/** The results are drawn first. */
const DELAY_MS = 700;

const useSurveyed = createPrivateState({ survey: null as Survey | null });

/** How faces lie in the open set, judged once from these pictures. Null until it is known. */
export function useSurvey(samples: Raster[] | null): Survey | null {
  const { survey } = useSurveyed();
  useEffect(() => {
    if (!samples || survey) return;
    const controller = new AbortController();
    const run = (): void =>
      void surveyFaces(samples, controller.signal).then(
        (found) => useSurveyed.setState({ survey: found }),
        // It is only for advice. If the detector cannot run, asking for faces will say why.
        () => undefined,
      );
    const timer = setTimeout(run, DELAY_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [samples, survey]);
  return survey;
}
