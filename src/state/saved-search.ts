import { labelsUnder } from '../dataset/pictures/choose-rows.ts';
import type { Analysis } from '../engine/types.ts';
import { formatAddress } from './address-format.ts';
import type { Focus } from './view-options.ts';

/** The address that a saved page opens with. Its pictures are stored aligned, cropped, sized and filtered. */
export function savedSearch({ origin, contents, recipe }: Analysis, focus: Focus): string {
  if ('sample' in origin.source)
    return formatAddress({ data: origin.link, file: null, recipe, focus });
  const pictures = contents.kind === 'pictures' && {
    size: contents.shape,
    grid: null,
    crop: 100,
    faces: 'none' as const,
    labelRule: labelsUnder(contents, recipe).rule,
    odd: 'keep' as const,
    minPictures: 1,
  };
  return formatAddress({ data: null, file: null, recipe: { ...recipe, ...pictures }, focus });
}
