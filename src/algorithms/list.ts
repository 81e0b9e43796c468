import { type Fold, lightest, place } from './fold';

/** Graham's list scheduling. On sorted jobs it is LPT. */
export const list: Fold<null> = {
  remember: () => null,
  step: (state, p) => place(state, p, lightest(state.loads)),
};
