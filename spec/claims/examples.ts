/** Every instance that the paper works out, with the figures that it prints. */
import { decimal } from '../model/decimal';
import { orThrow } from '../model/failure';
import { type Fraction, parseFraction } from '../model/fraction';
import type { Instance } from '../model/instance';
import type { Assignment } from '../model/schedule';

export interface Example extends Instance {
  readonly place: string;
  /** A named algorithm, or the machines of the first jobs, after which the rest are placed as well as can be. */
  readonly scheduler: string | Assignment;
  /** The makespan and C_OPT are absent where the paper gives only their ratio. */
  readonly printed: {
    readonly ratio: Fraction;
    readonly makespan?: Fraction;
    readonly paperBound?: Fraction;
  };
}

/** `figures` are the ratio, and then the makespan and C_OPT. */
const on =
  (machines: number) =>
  (place: string, sizes: string, scheduler: Example['scheduler'], ...figures: readonly string[]): Example => {
    const [ratio, makespan, paperBound] = figures.map((text) => orThrow(parseFraction(text)));
    const jobs = sizes.split(' ').map(decimal);
    return { place, machines, jobs, scheduler, printed: { ratio, makespan, paperBound } };
  };

const [two, three] = [on(2), on(3)];

/** Where the paper has a parameter, the place says which value is taken. */
export const EXAMPLES: readonly Example[] = [
  two('section 2.1, σ1', '4 4 2.5 2.5 2.5 2.5', [1, 1], '10/9'),
  two('section 2.1, σ2', '4 4 3 3 3 1', [1, 2], '10/9'),
  two('section 2.1', '1 1 1', [], '4/3'),
  two('section 2.1', '5 4 3', [], '7/6'),
  two('Theorem 1, (1), k=12', '5 3.5 3.5', [1, 1, 2], '17/12', '51/6', '6'),
  two('Theorem 1, (2), k=12', '5 4 3', [1, 2, 1], '4/3', '8', '6'),
  two('Theorem 1, (3), k=12', '5 4 3', [1, 2, 2], '14/12', '7', '6'),
  two('Theorem 2, k=25', '12 7 6', [1, 2, 2], '26/25', '13', '25/2'),
  two('Theorem 3, case 1, a=2', '1 1 1 1', '2ds', '1', '2', '2'),
  two('Theorem 3, case 2, a=1', '1 1 1', '2ds', '4/3', '2', '3/2'),
  two('Theorem 4, (4), pmax=5', '5 4 3', '2ds', '14/12', '7', '6'),
  three('Theorem 6, (7)', '9 6 6 6', [1, 1, 2, 3], '15/9', '15', '9'),
  three('Theorem 6, (8)', '9 9 5 4', [1, 2, 1, 3], '14/9', '14', '9'),
  three('Theorem 6, (9)', '9 6 6 6', [1, 2, 2, 3], '12/9', '12', '9'),
  three('Theorem 6, (10), σ1', '9 8 8 2', [1, 2, 3], '10/9'),
  three('Theorem 6, (10), σ2', '9 8 7 3', [1, 2, 3], '10/9'),
  three('Theorem 6, (10), σ3', '9 8 6 4', [1, 2, 3], '10/9'),
  three('Theorem 6, (10), σ4', '9 8 5 5', [1, 2, 3], '10/9'),
  three('Theorem 7, (11), a=2', '1 1 1 1 1 1', '3ds', '1', '2', '2'),
  three('Theorem 7, (12), a=1', '1 1 1 1', '3ds', '3/2', '2', '4/3'),
  three('Theorem 7, (13), a=1', '1 1 1 1 1', '3ds', '6/5', '2', '5/3'),
  three('Theorem 8, σ3', '6 5 4 3 2', '3ds', '21/20', '7', '20/3'),
  three('before Algorithm 4', '1 1 1 1', [], '3/2'),
];
