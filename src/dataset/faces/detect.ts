import type { PictureShape, Raster } from '../../read/picture/raster.ts';
import { confirm, isSameFace, type Confirmed } from './confirm.ts';
import type { Face, FaceChoice } from './face.ts';
import { distance, look, type Sighting } from './look.ts';
import { Pyramid } from './pyramid.ts';
import { planSearch } from './search.ts';

/** In pixels. A narrower face cannot be told from a few spots. */
const LEAST_FACE_SIZE = 12;

/** The faces of a picture, the main one first. docs/faces.md describes the search. */
export function findFaces(image: Raster, choice: FaceChoice): Promise<Face[]> {
  return new Promise((resolve) => {
    const faces = search(image, choice).slice(0, choice === 'main' ? 1 : undefined);
    resolve(
      faces.map(({ leftEye, rightEye, mouth, confidence }) => ({
        leftEye,
        rightEye,
        mouth,
        confidence,
      })),
    );
  });
}

function search(image: Raster, choice: FaceChoice): Confirmed[] {
  if (Math.min(image.width, image.height) < LEAST_FACE_SIZE) return [];
  const pyramid = new Pyramid(image);
  const byProminence = (p: Sighting, q: Sighting): number =>
    prominence(q, image) - prominence(p, image);
  const faces: Confirmed[] = [];
  const isNew = (seen: Sighting): boolean =>
    seen.size >= LEAST_FACE_SIZE && !faces.some((face) => isSameFace(face, seen));
  for (const { range, views, lastResort } of planSearch(image)) {
    if (faces.length > 0 && (lastResort || choice === 'main')) break;
    for (const seen of views.flatMap((view) => look(pyramid, view, range)).sort(byProminence)) {
      const face = isNew(seen) ? confirm(pyramid, seen) : undefined;
      if (face && isNew(face)) faces.push(face);
      if (choice === 'main' && faces.length > 0) break;
    }
  }
  return faces.sort(byProminence);
}

/** The face's size, counted for less the further it is from the middle. */
function prominence({ centre, size }: Sighting, { width, height }: PictureShape): number {
  const offCentre = distance({ x: centre.x / width, y: centre.y / height }, { x: 0.5, y: 0.5 });
  return size / (1 + 8 * offCentre * offCentre);
}
