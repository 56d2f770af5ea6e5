import type { ReactElement } from 'react';
import { Parts } from '../workspace/Parts.tsx';
import './cluster.css';
import { Hierarchy } from './Hierarchy.tsx';
import { KMeans } from './KMeans.tsx';
import { Segment } from './Segment.tsx';

export function Cluster(): ReactElement {
  return (
    <Parts
      parts={[
        { part: 'main', name: 'K-means', content: <KMeans /> },
        { part: 'hierarchy', name: 'Hierarchy', content: <Hierarchy /> },
        { part: 'segment', name: 'Segment a picture', content: <Segment /> },
      ]}
    />
  );
}
