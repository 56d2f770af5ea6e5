import { carriedOver } from '../engine/recipe.ts';
import { type Addition, extendedOrigin, placeFiles, restoredLabels } from './extend-set.ts';
import { applyEdits, openAssembled } from './pipeline.ts';
import { chooseRow, pendingEdits } from './review.ts';
import { type Analysis, dismissNotice, notify, useSession } from './session.ts';

let lastReport = '';

function report(before: Analysis, after: Analysis): void {
  if (before.contents.kind !== 'pictures' || after.contents.kind !== 'pictures') return;
  const old = new Set(
    before.contents.cuts.map(({ path }) => path).concat(before.contents.faceless),
  );
  const added = after.contents.cuts.filter(({ path }) => !old.has(path));
  const faceless = after.contents.faceless.filter((path) => !old.has(path));
  const skipped = after.contents.skipped.length - before.contents.skipped.length;
  const kind = after.recipe.faces === 'none' ? 'picture' : 'face';
  dismissNotice(lastReport);
  lastReport = [
    `The set has ${added.length || 'no'} new ${kind}${added.length === 1 ? '' : 's'}.`,
    faceless.length > 0 && `No face was found in ${faceless.length} of the added pictures.`,
    skipped > 0 &&
      `Of the added files, ${skipped} could not be used: the list of skipped files says why.`,
  ]
    .filter(Boolean)
    .join(' ');
  notify(lastReport);
  chooseRow(added.at(0)?.name ?? faceless.at(0) ?? null);
}

/** Opens the current pictures and these together, with the same recipe, view and edits. */
export function addPictures(additions: readonly Addition[], onAdded?: () => void): void {
  const before = useSession.getState().analysis;
  const origin = before && extendedOrigin(before, additions, pendingEdits() ?? before.edits);
  if (!origin) return;
  openAssembled(origin, before.recipe, true, (after) => {
    onAdded?.();
    // The result is published when this call returns.
    queueMicrotask(() => {
      report(before, after);
      const edits = restoredLabels(before, after);
      if (edits) void applyEdits(edits);
    });
  });
}

/** Opens pictures from the camera as a new set of aligned faces. */
export function startSet(additions: readonly Addition[], onOpen: () => void): void {
  const { files, edits } = placeFiles(additions, [], { leftOut: [], labels: {}, eyes: {} });
  const { analysis, recipe } = useSession.getState();
  // A size or a crop that was chosen for other data would not suit these.
  const settings = analysis ? { ...carriedOver(recipe), size: null, crop: 100 } : recipe;
  useSession.setState({ notices: [] });
  openAssembled(
    { title: 'Camera pictures', link: null, source: { files }, edits },
    { ...settings, faces: 'main' },
    false,
    onOpen,
  );
}
