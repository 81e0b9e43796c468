import { type Capped, firstFit, underCap } from './cap';
import type { Fold } from './fold';

export const cappedFit4: Fold<Capped> = underCap(4, 20, 17, firstFit);
