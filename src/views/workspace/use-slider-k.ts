import { setFocus, setK, useFocus } from '../../state/focus.ts';
import { useAnalysis } from '../analysis-context.ts';
import { showsFaces } from '../words.ts';

/** The k that the slider and Play move: the game's own in Guess who, and the shared one elsewhere. */
export function useSliderK(): [number, (k: number) => void] {
  const { contents, dataset, model } = useAnalysis();
  const guessing = useFocus(
    ({ view, part }) =>
      view === 'rebuild' && part === 'guess' && contents.kind !== 'table' && showsFaces(dataset),
  );
  const k = useFocus((focus) => (guessing ? focus.guessK : focus.k));
  return [
    Math.min(k, model.singularValues.length),
    guessing ? (guessK) => setFocus({ guessK }) : setK,
  ];
}
