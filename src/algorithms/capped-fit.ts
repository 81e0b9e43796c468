import { type Capped, firstFit, underCap } from './cap';
import type { Fold } from './fold';

export const cappedFit: Fold<Capped> = underCap(3, 15, 13, firstFit);
