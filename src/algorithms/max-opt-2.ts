import { type Fold, withOptimumForSum } from './fold';
import { sumMax2 } from './sum-max-2';

export const maxOpt2: Fold = withOptimumForSum(sumMax2);
