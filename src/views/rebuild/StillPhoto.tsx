import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Raster } from '../../dataset/dataset.ts';
import { warp } from '../../dataset/faces/align-face.ts';
import {
  adjusted,
  composed,
  type Placement,
  scaling,
  UNADJUSTED,
} from '../../dataset/pictures/placement.ts';
import type { FramedPhoto, OwnPhoto } from '../../engine/own-photo.ts';
import type { SetFrame } from '../../engine/set-frame.ts';
import { useChosenPhoto } from '../../state/own-photo.ts';
import { AlignChoice, NO_FACE_IN_SET } from './AlignChoice.tsx';
import { Aligner } from './Aligner.tsx';
import { PhotoPanels } from './PhotoPanels.tsx';
import { Stage } from './Stage.tsx';

/** The photo is shown with about this many pixels on its longer side, however few a row has. */
const SHOWN_SIDE = 320;

function place(
  { preview, toPicture, row }: FramedPhoto,
  { shape, sampling }: SetFrame,
  placement: Placement | null,
): { shown: Raster; row: Uint8Array } {
  const toPreview = adjusted(toPicture, shape, placement ?? UNADJUSTED);
  const times = Math.ceil(SHOWN_SIDE / Math.max(shape.width, shape.height));
  const large = { width: times * shape.width, height: times * shape.height };
  return {
    shown: {
      ...large,
      pixels: warp(preview, composed(scaling(1 / times), toPreview), large, 'area'),
    },
    row: placement ? warp(preview, toPreview, shape, sampling) : row,
  };
}

function describe(photo: OwnPhoto | null, aligns: boolean): string {
  if (!photo)
    return 'Your photo will be lined up with the mean face, which is shown faintly here. The photo stays on this device.';
  if (!photo.frame.places) return NO_FACE_IN_SET;
  if (!photo.aligned)
    return 'No face was found in this photo, so its middle is used. Drag it to line it up with the faint mean face.';
  return aligns
    ? 'Its eyes and mouth were put on those of the mean face, which is shown faintly on top. Drag the photo if they do not match.'
    : 'The middle of the photo is used, without looking for a face. Drag it to line it up with the faint mean face.';
}

interface StillPhotoProps {
  photo: OwnPhoto | null;
  busy: boolean;
  /** Shown above the photo. */
  children: ReactNode;
}

/** The chosen photo as it is framed, with the user's corrections on top, and its rebuild. */
export function StillPhoto({ photo, busy, children }: StillPhotoProps): ReactElement {
  const { aligns, placement } = useChosenPhoto();
  const placed = useMemo(
    () => photo && place((aligns ? photo.aligned : null) ?? photo.asItIs, photo.frame, placement),
    [photo, aligns, placement],
  );
  return (
    <PhotoPanels
      caption={describe(photo, aligns)}
      controls={photo?.aligned && <AlignChoice frame={photo.frame} />}
      row={placed?.row}
      placeholder={
        busy
          ? 'Reading the photo, and looking for its face…'
          : 'Choose, paste, drop or take a photo, and see what these eigenfaces make of a face they have never seen.'
      }
    >
      {children}
      {placed ? (
        <Aligner
          framed={placed.shown}
          placement={placement ?? UNADJUSTED}
          onChange={(next) =>
            useChosenPhoto.setState({ placement: next === UNADJUSTED ? null : next })
          }
        />
      ) : (
        <Stage />
      )}
    </PhotoPanels>
  );
}
