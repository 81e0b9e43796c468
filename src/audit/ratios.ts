/** The state of the problem: each rule's certified ratio, and for each m the range in which the best one lies. */
import type { RatioInvariant } from '../../spec/algorithms/invariant';
import { type Denominator, DENOMINATORS } from '../../spec/model/denominator';
import type { Algorithm } from '../algorithms/catalogue';
import {
  algorithmsForDecr,
  contenders,
  type Forced,
  forced,
  type Guaranteed,
  guaranteedAlways,
} from './bounds';
import type { Certificates } from './certificates';
import { ratioFile } from './files';

export interface Rated {
  readonly algorithm: Algorithm;
  readonly against: Readonly<Partial<Record<Denominator, Guaranteed>>>;
}

export interface Bracket {
  readonly machines: number;
  readonly against: Denominator;
  readonly forced?: Forced;
  readonly guaranteed?: Guaranteed;
  /** The least ratio that a spec states, if no certificate is as good. This run has not checked it. */
  readonly stated?: { readonly algorithm: string; readonly guarantee: RatioInvariant };
}

/** The numbers of machines for which the game of Decr and Sum has a certificate. */
const machineCounts = ({ shelf }: Certificates): readonly number[] =>
  shelf
    .list('adversary')
    .flatMap((file) => /^adversary\/decr-sum-m([1-9]\d?)\.json$/.exec(file)?.slice(1).map(Number) ?? [])
    .sort((a, b) => a - b);

const certified = (
  certificates: Certificates,
  algorithm: Algorithm,
  against: Denominator,
): Guaranteed | undefined =>
  certificates.shelf.list('ratios').includes(ratioFile(algorithm.id, algorithm.spec.machines, against))
    ? guaranteedAlways(certificates, algorithm, against)
    : undefined;

export const rate = (certificates: Certificates): readonly Rated[] =>
  machineCounts(certificates)
    .flatMap(algorithmsForDecr)
    .map((algorithm) => ({
      algorithm,
      against: {
        paper: certified(certificates, algorithm, 'paper'),
        optimum: certified(certificates, algorithm, 'optimum'),
      },
    }))
    .filter(({ against }) => against.paper ?? against.optimum);

const leastStated = (machines: number, against: Denominator, toBeat?: Guaranteed): Bracket['stated'] =>
  algorithmsForDecr(machines)
    .flatMap(({ id, spec }) =>
      spec.guarantees.flatMap((guarantee) => {
        const { value } = guarantee.bound;
        const isBetter = guarantee.against === against && value && (!toBeat || value.lt(toBeat.ratio));
        return isBetter ? { algorithm: id, guarantee, value } : [];
      }),
    )
    .sort((a, b) => a.value.compare(b.value))
    .at(0);

export const bracket = (certificates: Certificates): readonly Bracket[] =>
  DENOMINATORS.flatMap((against) =>
    machineCounts(certificates).map((machines) => {
      const guaranteed = contenders(machines, against)
        .flatMap(({ algorithm }) => certified(certificates, algorithm, against) ?? [])
        .sort((a, b) => a.ratio.compare(b.ratio))
        .at(0);
      return {
        machines,
        against,
        forced: forced(certificates, { kind: 'lower-bound', machines, pattern: 'non-increasing' }, against),
        guaranteed,
        stated: leastStated(machines, against, guaranteed),
      };
    }),
  );
