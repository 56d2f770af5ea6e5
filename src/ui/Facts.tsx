import type { ReactElement } from 'react';
import './facts.css';

/** A few headline figures, by name. */
export function Facts({ facts }: { facts: Readonly<Record<string, string>> }): ReactElement {
  return (
    <dl className="facts">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
