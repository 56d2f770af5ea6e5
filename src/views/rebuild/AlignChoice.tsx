import type { ReactElement } from 'react';
import type { SetFrame } from '../../engine/set-frame.ts';
import { useChosenPhoto } from '../../state/own-photo.ts';
import { Segmented } from '../../ui/controls.tsx';

export const NO_FACE_IN_SET =
  'No faces were found in the open set, so there is nothing to align to. The middle of the picture is used.';

/** Whether a photo's eyes and mouth are put where those of the set are. */
export function AlignChoice({ frame }: { frame: SetFrame }): ReactElement | null {
  const aligns = useChosenPhoto((chosen) => chosen.aligns);
  if (!frame.places) return null;
  return (
    <Segmented
      label="Framing"
      value={aligns}
      onChange={(next) => useChosenPhoto.setState({ aligns: next, placement: null })}
      options={[
        [true, 'Aligned'],
        [false, 'As it is'],
      ]}
    />
  );
}
