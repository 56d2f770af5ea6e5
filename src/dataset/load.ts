import type { Skipped, Source } from './dataset.ts';
import type { Collected, Original } from './image/collection.ts';
import { type Labelings, labelPaths } from './image/labels.ts';
import {
  type Findings,
  type ReadContext,
  readImages,
  resampleOriginals,
} from './image/read-images.ts';
import type { PixelRecipe } from './image/resample.ts';
import { InputError } from './input-error.ts';
import { grouped } from './limits.ts';

/** Every picture of a source under one recipe, before labels are chosen and rows filtered. */
export interface ImageSet extends Collected, Findings {
  readonly kind: 'images';
  readonly labelings: Labelings;
}

export type Contents = ImageSet;

export interface LoadRequest {
  readonly source: Source;
  readonly pixels: PixelRecipe;
  /** From an earlier load of the same source, to spare decoding it. */
  readonly decoded?: { readonly originals: Original[]; readonly findings: Findings };
}

export async function load(
  { source, pixels, decoded }: LoadRequest,
  context: ReadContext,
): Promise<Contents> {
  const { collected, findings } = decoded
    ? { collected: resampleOriginals(decoded.originals, pixels), findings: decoded.findings }
    : await readImages(source, pixels, context);
  if (!collected) throw new InputError(explainNothing(findings));
  return { kind: 'images', ...findings, ...collected, labelings: labelPaths(collected.paths) };
}

function explainNothing({ skipped, damage }: Findings): string {
  if (damage.length > 0)
    return `${damage[0]} No picture came before the break. Download or copy it again.`;
  if (skipped.length === 0)
    return 'There are no files in what was opened. Choose a folder or an archive that holds pictures.';
  const { name, reason } = mostTelling(skipped);
  const advice = reason.endsWith('not a picture.')
    ? ' Open a folder, a zip or a .tgz of JPEG, PNG or PGM pictures.'
    : '';
  return skipped.length === 1
    ? `${name} cannot be opened. ${reason}${advice}`
    : `None of the ${grouped(skipped.length)} files is a picture that can be read. Take ${name}: ${reason}${advice}`;
}

/** Longer reasons say more than "not a picture" does. */
function mostTelling(skipped: readonly Skipped[]): Skipped {
  return skipped.reduce((best, file) => (file.reason.length > best.reason.length ? file : best));
}
