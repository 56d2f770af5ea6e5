import { faceFromEyes } from '../faces/align-face.ts';
import type { Face, FaceChoice } from '../faces/face.ts';
import { editFor, type Edits } from './edits.ts';

/** Where one row comes from: a whole picture, or one face in it. */
export interface Cut {
  /** The row's name, by which `Edits` know it. */
  readonly name: string;
  readonly path: string;
  readonly face: Face | null;
  /** False where the picture's label cannot be taken to name this face. */
  readonly labelled: boolean;
}

/** With more faces than this, a picture is a group photo, and its name or folder names nobody. */
const MOST_BYSTANDERS = 4;

export function wholePicture(path: string): Cut {
  return { name: path, path, face: null, labelled: true };
}

/**
 * The name of a picture's face, counted from 0. A face that was found alone goes by the path.
 * Faces that the user adds beside a main one have names of their own, since `all` numbers others.
 */
export function faceName(path: string, index: number, found: number, choice: FaceChoice): string {
  if (index === 0 && found <= 1) return path;
  return choice === 'all' ? `${path}#${index + 1}` : `${path}#+${index}`;
}

/** The faces that were found, main one first, as the user has corrected them and added to them. */
export function faceCuts(
  path: string,
  found: readonly Face[],
  choice: FaceChoice,
  { eyes }: Edits,
): Cut[] {
  const faces: { name: string; face: Face }[] = [];
  for (;;) {
    const name = faceName(path, faces.length, found.length, choice);
    const placed = editFor(eyes, name);
    const face = placed ? faceFromEyes(placed) : found.at(faces.length);
    if (!face) break;
    faces.push({ name, face });
  }
  const isGroup = faces.length > MOST_BYSTANDERS;
  return faces.map((cut, index) => ({ ...cut, path, labelled: index === 0 && !isGroup }));
}
