import { type ReactElement, type ReactNode, useDeferredValue, useEffect } from 'react';
import { showView, useFocus } from '../../state/focus.ts';
import { useSession, type Work } from '../../state/session.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { loadPlotly } from '../../ui/plot/load.ts';
import { TabList, TabPanel } from '../../ui/Tabs.tsx';
import { LoadProgress } from '../app/LoadProgress.tsx';
import { Messages } from '../app/Messages.tsx';
import { Lesson } from '../lesson/Lesson.tsx';
import '../shared/cards.css';
import { ComponentDialog } from '../shared/ComponentDialog.tsx';
import { WorkContext } from '../shared/work-context.ts';
import { Actions } from './Actions.tsx';
import { DatasetSummary } from './DatasetSummary.tsx';
import { Findings } from './Findings.tsx';
import { KControl } from './KControl.tsx';
import { TABS } from './tabs.ts';
import './workspace.css';

export function Workspace({ work }: { work: Work | null }): ReactElement | null {
  const hasIdleCore = useSession(({ progress }) => !progress || progress.leading !== undefined);
  const rehearses = hasIdleCore && !work;
  useEffect(() => {
    // Plotly loads at once, and rehearses before the drop or while the solver leaves a core idle.
    // If it fails here, the plots say so later.
    loadPlotly()
      .then(({ rehearse }) => (rehearses ? rehearse() : undefined))
      .catch(() => undefined);
  }, [rehearses]);
  return work && <Analysis work={work} />;
}

function Analysis({ work }: { work: Work }): ReactElement {
  const wanted = useFocus((focus) => focus.view);
  const lesson = useFocus((focus) => focus.lesson);
  const { view, Content } = TABS.find((tab) => tab.view === wanted) ?? TABS[0];
  return (
    <WorkContext value={work}>
      <div className="workspace">
        <header className="header">
          <DatasetSummary />
          <KControl />
          <TabList
            label="Views"
            tabs={TABS.map((tab) => [tab.view, tab.name(work.dataset)])}
            value={view}
            onChange={showView}
          />
          <Actions />
          <div className="header-messages">
            <Messages />
          </div>
        </header>
        <TabPanel
          value={view}
          className={
            work.dataset.features.kind === 'image' ? 'tab-content' : 'tab-content with-cards'
          }
        >
          <Findings />
          <Deferred key={work.id}>
            <Boundary key={view}>
              <Content />
              <ComponentDialog />
            </Boundary>
          </Deferred>
        </TabPanel>
        {lesson > 0 && <Lesson number={lesson} />}
        <ProgressCard />
      </div>
    </WorkContext>
  );
}

/** Renders its children in slices, after what is around them: all at once would block the page. */
function Deferred({ children }: { children: ReactNode }): ReactNode {
  return useDeferredValue(true, false) ? children : <div className="waiting" />;
}

function ProgressCard(): ReactElement | null {
  const loading = useSession((state) => state.progress !== null);
  return loading ? (
    <div className="progress-card">
      <LoadProgress />
    </div>
  ) : null;
}
