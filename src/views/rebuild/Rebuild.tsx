import type { ReactElement } from 'react';
import { Parts } from '../shared/Parts.tsx';
import { GuessWho } from './GuessWho.tsx';
import { Mixer } from './Mixer.tsx';
import { OwnPhoto } from './OwnPhoto.tsx';
import './rebuild.css';
import { StepByStep } from './StepByStep.tsx';

export function Rebuild(): ReactElement {
  return (
    <Parts
      parts={[
        { part: 'main', name: 'Step by step', content: <StepByStep /> },
        { part: 'mixer', name: 'Mixer', content: <Mixer /> },
        { part: 'photo', name: 'Your photo', content: <OwnPhoto /> },
        { part: 'guess', name: 'Guess who', content: <GuessWho /> },
      ]}
    />
  );
}
