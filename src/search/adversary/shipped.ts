/** The games whose certificates are in the package. Every tree and every ratio is found anew by the search. */
import type { Announcement } from '../../../proofs/kernel/game-announcement';
import type { GameProof } from '../../../proofs/kernel/game-format';
import type { Denominator } from '../../../spec/model/denominator';
import { limitReached, orThrow, raise } from '../../../spec/model/failure';
import type { Budget } from '../budget';
import { certify } from './certificate';
import type { Game } from './game';
import { solveGame } from './solve';
import { strictly } from './resize';

type Narrowing = Pick<Game, 'jobs' | 'menu'>;

const game = (machines: number, known: Partial<Announcement>, narrowing: Narrowing = {}): Game => ({
  machines,
  knowledge: { pattern: 'any', ...known },
  against: 'optimum',
  ...narrowing,
});

const decrSum = (machines: number, sum: bigint, against: Denominator, narrowing?: Narrowing): Game => ({
  ...game(machines, { pattern: 'non-increasing', sum }, narrowing),
  against,
});

/** The long menus are sizes that a linear program chose for the shape of a smaller game's tree. */
const menu = (...sizes: readonly number[]): Narrowing => ({ menu: sizes.map(BigInt) });

const GAMES: Readonly<Record<string, Game>> = {
  // Decr and Sum: Theorems 1 and 6, and the paper's open problems.
  'decr-sum-m2': decrSum(2, 18n, 'optimum'),
  'decr-sum-m3': decrSum(3, 82_377n, 'optimum', menu(12722, 9153, 8635, 7757, 6361, 6102)),
  'decr-sum-m3-115-102': decrSum(3, 297n, 'optimum', menu(46, 33, 31, 28, 22, 20)),
  'decr-sum-m4': decrSum(4, 60_288n, 'optimum', menu(7084, 5024, 4940, 4283, 3048)),
  'decr-sum-m5': decrSum(5, 93_240n, 'optimum', menu(17674, 8837, 6216, 6187, 5414, 3829)),
  ...Object.fromEntries(
    [2, 3, 4, 5].map((m) => [`decr-sum-paper-m${m}`, decrSum(m, BigInt(m + 1), 'paper')]),
  ),

  // Table 2, whose row for Decr and Sum is above.
  'sum-m2': game(2, { sum: 6n }),
  'decr-m2': game(2, { pattern: 'non-increasing' }, { jobs: 5, ...menu(3, 2) }),
  'sum-least-m2': game(2, { sum: 6n, sizes: { least: 1n, most: 6n } }),
  'sum-max-m2': game(2, { sum: 10n, max: 3n }),
  'sum-most-m2': game(2, { sum: 30n, sizes: { least: 0n, most: 8n } }),
  'max-optimum-m2': game(2, { max: 3n, optimum: 5n }),
  'decr-sizes-m2': game(2, { pattern: 'non-increasing', sizes: { least: 2n, most: 3n } }, { jobs: 5 }),

  // Table 3.
  'sizes-m3': game(3, { sizes: { least: 4n, most: 9n } }, { jobs: 6 }),
  'sum-m3': game(3, { sum: 99_000n }, menu(33000, 27096, 22984, 12968)),
  'sum-max-m3': game(3, { sum: 9n, max: 3n }),
  'decr-m3': game(3, { pattern: 'non-increasing' }, { jobs: 7, ...menu(100000, 73480, 57827) }),
};

/** These are also shipped with sizes that strictly decrease: Theorem 2, and the aim of Theorem 9. */
const ALSO_STRICT = ['decr-sum-m2', 'decr-sum-paper-m2', 'decr-sum-m3'];
const STRICT_SCALE = 1_000_000n;

const solved = (name: string, budget: Budget): GameProof => {
  const { proof, finished } = orThrow(solveGame(GAMES[name], {}, budget));
  return finished && proof ? proof : raise(limitReached(`time ran out on the game ${name}`));
};

export const rebuildAdversaryCertificates = (
  budget: Budget,
): readonly { readonly file: string; readonly text: string }[] =>
  Object.keys(GAMES).flatMap((name) => {
    const proof = solved(name, budget);
    const proofs = {
      [name]: proof,
      ...(ALSO_STRICT.includes(name) && { [name.replace('decr', 'strict')]: strictly(proof, STRICT_SCALE) }),
    };
    return Object.entries(proofs).map(([id, each]) => ({
      file: `adversary/${id}.json`,
      text: orThrow(certify(each)),
    }));
  });
