import { lazy, type ReactElement, type ReactNode, useDeferredValue, useEffect } from 'react';
import { showView, useFocus } from '../../state/focus.ts';
import { useSession, type Analysis } from '../../state/session.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { loadPlotly } from '../../ui/plot/load.ts';
import { TabList, TabPanel } from '../../ui/Tabs.tsx';
import { LoadProgress } from '../app/LoadProgress.tsx';
import { Messages } from '../app/Messages.tsx';
import '../vector/cards.css';
import { ComponentDialog } from '../component/ComponentDialog.tsx';
import { AnalysisContext } from '../analysis-context.ts';
import { aloneOf } from '../words.ts';
import { Actions } from './Actions.tsx';
import { DatasetSummary } from './DatasetSummary.tsx';
import { Findings } from './Findings.tsx';
import { InheritedRecipe } from './InheritedRecipe.tsx';
import { KControl } from './KControl.tsx';
import { tabsFor } from './tabs.tsx';
import { PreparedSet } from './PreparedSet.tsx';
import { Uncentred } from './Uncentred.tsx';
import './workspace.css';

const Lesson = lazy(() =>
  import('../lesson/Lesson.tsx').then(({ Lesson }) => ({ default: Lesson })),
);

export function Workspace({ analysis }: { analysis: Analysis | null }): ReactElement | null {
  const hasIdleCore = useSession(({ progress }) => !progress || progress.leading !== undefined);
  const rehearses = hasIdleCore && !analysis;
  useEffect(() => {
    // Load Plotly early, and warm it up with a hidden plot whenever that cannot slow a load.
    // If it fails here, the plots say so later.
    loadPlotly()
      .then(({ rehearse }) => (rehearses ? rehearse() : undefined))
      .catch(() => undefined);
  }, [rehearses]);
  return analysis && <OpenAnalysis analysis={analysis} />;
}

function OpenAnalysis({ analysis }: { analysis: Analysis }): ReactElement {
  const wanted = useFocus((focus) => focus.view);
  const lesson = useFocus((focus) => focus.lesson);
  const step = lesson === 'none' || aloneOf(analysis) ? null : lesson;
  const tabs = tabsFor(analysis);
  const { view, Content } = tabs.find((tab) => tab.view === wanted) ?? tabs[0];
  return (
    <AnalysisContext value={analysis}>
      <div className={step ? 'workspace in-lesson' : 'workspace'}>
        <header className="header">
          <DatasetSummary />
          {!step && (
            <>
              <KControl />
              <TabList
                label="Views"
                tabs={tabs.map((tab) => [tab.view, tab.name(analysis.dataset)])}
                value={view}
                onChange={showView}
              />
            </>
          )}
          <Actions />
          <div className="header-messages">
            <Messages />
          </div>
        </header>
        {step ? (
          <Boundary>
            <Lesson name={step} />
          </Boundary>
        ) : (
          <TabPanel
            value={view}
            className={
              analysis.dataset.features.kind === 'picture'
                ? 'tab-content'
                : 'tab-content with-cards'
            }
          >
            <PreparedSet>
              <InheritedRecipe />
            </PreparedSet>
            <Uncentred />
            <Findings />
            <Deferred key={analysis.id}>
              <Boundary key={view}>
                <Content />
                <ComponentDialog />
              </Boundary>
            </Deferred>
          </TabPanel>
        )}
        <ProgressCard />
      </div>
    </AnalysisContext>
  );
}

/** Renders its children at low priority, so that the header appears first and stays responsive. */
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
