import { byLoads, type Fold, lightest } from './fold';

/** Graham's list scheduling. On sorted jobs it is LPT. */
export const list: Fold = byLoads(lightest);
