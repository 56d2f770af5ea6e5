import type { ReactElement } from 'react';
import { NeedsScores } from '../spectrum/NeedsScores.tsx';
import { Parts } from '../workspace/Parts.tsx';
import './cluster.css';
import { Hierarchy } from './Hierarchy.tsx';
import { KMeans } from './KMeans.tsx';
import { Segment } from './Segment.tsx';

export function Cluster(): ReactElement {
  return (
    <Parts
      parts={[
        {
          part: 'main',
          name: 'K-means',
          content: (
            <NeedsScores>
              <KMeans />
            </NeedsScores>
          ),
        },
        {
          part: 'hierarchy',
          name: 'Hierarchy',
          content: (
            <NeedsScores>
              <Hierarchy />
            </NeedsScores>
          ),
        },
        { part: 'segment', name: 'Segment a picture', content: <Segment /> },
      ]}
    />
  );
}
