import { ckk3With } from './ckk3';
import type { Fold } from './fold';

export const decr3: Fold = ckk3With((load, bound) => load.lte(bound.times('1.1805')));
