import type { ReactElement } from 'react';
import { Checks } from './Checks.tsx';
import { ChoosingK } from './ChoosingK.tsx';
import { Convergence } from './Convergence.tsx';
import { Distances } from './Distances.tsx';
import { Factorisation } from './Factorisation.tsx';
import './maths.css';

export function Maths(): ReactElement {
  return (
    <div className="columns maths">
      <Factorisation />
      <Checks />
      <Distances />
      <Convergence />
      <ChoosingK />
    </div>
  );
}
