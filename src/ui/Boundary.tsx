import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../base/errors.ts';
import { Button } from './controls.tsx';
import { forgetFailedViews } from './lazy-view.tsx';

/** Confines a view's loading or failure to its own area, so that the page and the open data stay. */
export class Boundary extends Component<
  { children: ReactNode; silent?: boolean },
  { error: Error | null }
> {
  override state = { error: null as Error | null };

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override componentDidCatch(): void {
    forgetFailedViews();
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error)
      return (
        <Suspense fallback={!this.props.silent && <p className="note waiting">Loading…</p>}>
          {this.props.children}
        </Suspense>
      );
    return (
      <div className="message" role="alert">
        <p>
          This view could not be shown ({messageOf(error)}). Your data is still open. If trying
          again does not help, reload the page.
        </p>
        <Button onClick={() => this.setState({ error: null })}>Try again</Button>
      </div>
    );
  }
}
