import type { Raster } from '../../dataset/dataset.ts';
import { encodePnm } from '../../base/pnm.ts';
import { segment } from '../../state/segment.ts';
import type { Analysis } from '../../state/session.ts';

/** Segments the file itself, at full size. A picture that came out of an archive goes as it is shown. */
export function segmentAlone({ origin: { source }, contents }: Analysis, picture: Raster): void {
  const name = contents.kind === 'pictures' && contents.cuts[0].path;
  const files = 'files' in source ? source.files : [];
  const file = files.find(({ path }) => path.replace(/^\//, '').normalize() === name);
  segment(file?.blob ?? new Blob([encodePnm(picture)]));
}
