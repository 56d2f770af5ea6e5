import * as Tabs from '@radix-ui/react-tabs';
import {
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useDeferredValue,
  useEffect,
} from 'react';
import { showView, useFocus, type View } from '../../state/focus.ts';
import { useSession, type Work } from '../../state/session.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { inTurn, loadPlotly } from '../../ui/plot/load.ts';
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
  const solving = useSession((state) => state.progress?.leading !== undefined);
  useEffect(() => {
    // Plotly loads while pictures are decoded, and rehearses while the solver leaves a core idle.
    // If it fails here, the plots say so later.
    loadPlotly()
      .then(({ rehearse }) => (solving ? inTurn(rehearse) : undefined))
      .catch(() => undefined);
  }, [solving]);
  return work && <Analysis work={work} />;
}

/** Radix focuses a pressed tab by script, which would draw the keyboard's focus ring. */
function focusQuietly({ currentTarget }: MouseEvent<HTMLElement>): void {
  currentTarget.focus({ focusVisible: false });
}

function Analysis({ work }: { work: Work }): ReactElement {
  const wanted = useFocus((focus) => focus.view);
  const lesson = useFocus((focus) => focus.lesson);
  const { view, Content } = TABS.find((tab) => tab.view === wanted) ?? TABS[0];
  return (
    <WorkContext value={work}>
      <Tabs.Root
        className="workspace"
        value={view}
        onValueChange={(value) => showView(value as View)}
      >
        <header className="header">
          <DatasetSummary />
          <KControl />
          <Tabs.List className="tabs" aria-label="Views">
            {TABS.map((tab) => (
              <Tabs.Trigger key={tab.view} value={tab.view} onMouseDown={focusQuietly}>
                {tab.name(work.dataset)}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <Actions />
          <div className="header-messages">
            <Messages />
          </div>
        </header>
        <Tabs.Content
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
        </Tabs.Content>
        {lesson > 0 && <Lesson number={lesson} />}
        <ProgressCard />
      </Tabs.Root>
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
