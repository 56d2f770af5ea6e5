import { lazy, type ReactElement, useEffect } from 'react';
import { statusOf, useSession } from '../../state/session.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { loadPlotly } from '../../ui/plot/load.ts';
import './app.css';
import { DropZone } from './DropZone.tsx';
import { FileInputs } from './FileInputs.tsx';
import { Landing } from './Landing.tsx';
import { usePanels } from './panels.ts';

const loadWorkspace = (): Promise<typeof import('../workspace/Workspace.tsx')> =>
  import('../workspace/Workspace.tsx');
const Workspace = lazy(() => loadWorkspace().then(({ Workspace }) => ({ default: Workspace })));
const RecipePanel = lazy(() =>
  import('../recipe/RecipePanel.tsx').then(({ RecipePanel }) => ({ default: RecipePanel })),
);

export function App(): ReactElement {
  const status = useSession(statusOf);
  const work = useSession((state) => state.work);
  const showsRecipe = usePanels((panels) => panels.recipe);

  useEffect(() => {
    // Fetched while the workers are busy. If that fails, the views say so when they need them.
    if (status === 'loading')
      loadWorkspace()
        .then(() => loadPlotly())
        .catch(() => undefined);
  }, [status]);

  useEffect(() => {
    document.title = work ? `${work.origin.title} · Eigenfaces Explorer` : 'Eigenfaces Explorer';
  }, [work]);

  return (
    <main data-state={status}>
      <FileInputs />
      <Boundary>{work ? <Workspace work={work} /> : <Landing />}</Boundary>
      {showsRecipe && (
        <Boundary>
          <RecipePanel />
        </Boundary>
      )}
      <DropZone />
    </main>
  );
}
