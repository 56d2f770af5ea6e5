import type { ReactElement } from 'react';
import { type PartOf, Parts } from '../shared/Parts.tsx';
import { useWork } from '../shared/work-context.ts';
import { GuessWho } from './GuessWho.tsx';
import { Mixer } from './Mixer.tsx';
import { OwnPhoto } from './OwnPhoto.tsx';
import './rebuild.css';
import { StepByStep } from './StepByStep.tsx';

export function Rebuild(): ReactElement {
  const { contents } = useWork();
  const parts: PartOf[] = [
    { part: 'main', name: 'Step by step', content: <StepByStep /> },
    { part: 'mixer', name: 'Mixer', content: <Mixer /> },
  ];
  if (contents.kind === 'images') {
    parts.push(
      { part: 'photo', name: 'Your photo', content: <OwnPhoto shape={contents.shape} /> },
      { part: 'guess', name: 'Guess who', content: <GuessWho /> },
    );
  }
  return <Parts parts={parts} />;
}
