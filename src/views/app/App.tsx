import { lazy, type ReactElement, useEffect, useMemo } from 'react';
import { setFocus, useFocus } from '../../state/focus.ts';
import { useSetReview } from '../../state/review.ts';
import { statusOf, useSession } from '../../state/session.ts';
import { useReview } from '../../state/table-review.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { OpenedTable } from '../../ui/opened-table.ts';
import './app.css';
import { DropZone } from './DropZone.tsx';
import { FileInputs } from './FileInputs.tsx';
import { useExpectingData } from './intent.ts';
import { Landing } from './Landing.tsx';
import { usePanels } from './panels.ts';

const Workspace = lazy(() =>
  import('../workspace/Workspace.tsx').then(({ Workspace }) => ({ default: Workspace })),
);
const SegmentAlone = lazy(() =>
  import('../cluster/SegmentAlone.tsx').then(({ SegmentAlone }) => ({ default: SegmentAlone })),
);
const TableReview = lazy(() =>
  import('../table/TableReview.tsx').then(({ TableReview }) => ({ default: TableReview })),
);
const RecipePanel = lazy(() =>
  import('../recipe/RecipePanel.tsx').then(({ RecipePanel }) => ({ default: RecipePanel })),
);
const SetReview = lazy(() =>
  import('../review/SetReview.tsx').then(({ SetReview }) => ({ default: SetReview })),
);
const Capture = lazy(() =>
  import('../capture/Capture.tsx').then(({ Capture }) => ({ default: Capture })),
);

const openTable = (name: string | null): void => setFocus({ openedTable: name });

export function App(): ReactElement {
  const status = useSession(statusOf);
  const analysis = useSession((state) => state.analysis);
  const segmenting = useFocus(({ view, part }) => view === 'cluster' && part === 'segment');
  const expecting = useExpectingData();
  const { review } = useReview();
  const { showsRecipe, showsCapture } = usePanels();
  const reviewsSet = useSetReview(({ isOpen }) => isOpen);
  const tableName = useFocus((focus) => focus.openedTable);
  const openedTable = useMemo(() => [tableName, openTable] as const, [tableName]);

  useEffect(() => {
    document.title = analysis
      ? `${analysis.origin.title} · Eigenfaces Explorer`
      : 'Eigenfaces Explorer';
  }, [analysis]);

  return (
    <main data-state={status}>
      <FileInputs />
      {!analysis &&
        (segmenting && status !== 'loading' ? (
          <Boundary>
            <OpenedTable value={openedTable}>
              <SegmentAlone />
            </OpenedTable>
          </Boundary>
        ) : (
          <Landing />
        ))}
      {/* Mounted early, so that its code arrives while files are chosen or the workers are busy. */}
      {(analysis !== null || status === 'loading' || expecting) && (
        <Boundary silent={!analysis}>
          <OpenedTable value={openedTable}>
            <Workspace analysis={analysis} />
          </OpenedTable>
        </Boundary>
      )}
      {showsRecipe && (
        <Boundary silent>
          <RecipePanel />
        </Boundary>
      )}
      {review && (
        <Boundary silent>
          <TableReview review={review} />
        </Boundary>
      )}
      {reviewsSet && analysis?.contents.kind === 'pictures' && (
        <Boundary silent>
          <SetReview analysis={analysis} pictures={analysis.contents} />
        </Boundary>
      )}
      {showsCapture && (
        <Boundary silent>
          <Capture />
        </Boundary>
      )}
      <DropZone />
    </main>
  );
}
