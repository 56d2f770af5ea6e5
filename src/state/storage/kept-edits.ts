import { applyEdits } from '../pipeline.ts';
import { pendingEdits, useSetReview } from '../review.ts';
import { type Origin, useSession } from '../session.ts';
import type { KeptEdits } from './records.ts';
import { editsBeforeReload, setTabEdits } from './tab.ts';

const keyOf = ({ link, title }: Origin): string => link ?? title;
const broughtBack = new WeakMap<Origin, KeptEdits>();

/** The origin with its edits from before a reload, or failing those with `stored`. */
export function withEdits(origin: Origin, stored: KeptEdits): Origin {
  const isFirst = !useSession.getState().analysis;
  const kept = (isFirst ? editsBeforeReload(keyOf(origin)) : null) ?? stored;
  const edited = { ...origin, edits: kept.edits };
  broughtBack.set(edited, kept);
  return edited;
}

export function currentEdits(): KeptEdits {
  return { edits: useSession.getState().analysis?.edits, draft: pendingEdits() ?? undefined };
}

/** Keeps the edits of any open pictures in the tab, whether or not their files are stored. */
export function keepEditsInTab(): void {
  const write = (): void => {
    const { analysis } = useSession.getState();
    if (!analysis) return;
    const kept = currentEdits();
    const parts = [kept.edits, kept.draft].flatMap((edits) =>
      edits ? [edits.leftOut, edits.labels, edits.eyes] : [],
    );
    const isEdited = parts.some((part) => Object.keys(part).length > 0);
    setTabEdits(isEdited ? { of: keyOf(analysis.origin), ...kept } : null);
  };
  useSetReview.subscribe(({ draft }, before) => draft !== before.draft && write());
  useSession.subscribe(({ analysis }, before) => {
    if (!analysis || analysis === before.analysis) return;
    const draft = broughtBack.get(analysis.origin)?.draft;
    broughtBack.delete(analysis.origin);
    if (draft) {
      // A draft may prove unusable, so it is applied only once the pictures are safely open.
      useSetReview.setState({ draft });
      queueMicrotask(() => void applyEdits(draft));
    }
    write();
  });
}
