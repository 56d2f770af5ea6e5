import type { Centred } from '../../analysis/covariance.ts';
import type { Analysis } from '../../state/session.ts';

/** The data with its centring, and none of the model's bulk, to be copied to a worker. */
export function centredData({ dataset: { matrix }, model: { mean, weight } }: Analysis): Centred {
  return { matrix, mean, weight };
}
