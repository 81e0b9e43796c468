import { type Fold, withOptimumForSum } from './fold';
import { sd } from './sd';

export const decrOpt2: Fold = withOptimumForSum(sd);
