import type { ReactElement, ReactNode } from 'react';

interface FindingProps {
  readonly alert?: boolean;
  readonly children: ReactNode;
  readonly actions?: ReactNode;
}

export function Finding({ alert, children, actions }: FindingProps): ReactElement {
  return (
    <div className="message" role={alert ? 'alert' : 'status'}>
      <p>{children}</p>
      {actions}
    </div>
  );
}
