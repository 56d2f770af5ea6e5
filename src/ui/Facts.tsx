import type { ReactElement } from 'react';
import './facts.css';
import { isTermName } from './glossary.ts';
import { Term } from './Term.tsx';

/** A few headline figures, by name. A name that is in the glossary explains itself. */
export function Facts({ facts }: { facts: Readonly<Record<string, string>> }): ReactElement {
  return (
    <dl className="facts">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{isTermName(name) ? <Term name={name} /> : name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
