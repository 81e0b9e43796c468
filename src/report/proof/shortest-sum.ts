/** Finds sums of few facts that are contradictions, by an exact linear program in the multipliers. */
import { atMost, type Fact, type Form } from '../../../proofs/kernel/formula';
import { valueAt } from '../../search/prover/linear/point';
import { cheapestPoint } from '../../search/prover/linear/simplex';
import type { Multiples, PrintedFact } from './inequality';

/** How much it burdens a reader that a sum cites this fact. */
export type Burden = (fact: PrintedFact) => number;

/** Some contradiction among the facts, if they have one. It leans to those of little burden. */
export const findSum = (facts: readonly PrintedFact[], burden: Burden = () => 1): Multiples | undefined => {
  const weighted = (weightOf: (fact: PrintedFact) => bigint): Form =>
    facts.map((fact, k) => [weightOf(fact), String(k)] as const).filter(([weight]) => weight !== 0n);
  const variables = new Set(facts.flatMap(({ slack }) => slack.map(([variable]) => variable)));
  const conditions = [
    atMost(
      [],
      weighted(({ strict, unit }) => (strict ? unit : 0n)),
      true,
    ),
    ...[...variables].map((variable) =>
      atMost(
        weighted(({ slack }) => slack.find(([name]) => name === variable)?.[1] ?? 0n),
        [],
      ),
    ),
  ];
  const point = cheapestPoint(
    conditions.flat().filter((part): part is Fact => part.kind === 'fact'),
    (name) => facts[Number(name)].unit * BigInt(burden(facts[Number(name)])),
  );
  return (
    point &&
    facts.map((fact, k) => [fact, valueAt(String(k), point)] as const).filter(([, times]) => times > 0n)
  );
};

const burdenOf = (multiples: Multiples, burden: Burden): number =>
  multiples.reduce((total, [fact]) => total + burden(fact), 0);

/** A sum that is no more of a burden than `known`. It tries to do without each fact in turn. */
export const shortenSum = (known: Multiples, facts: readonly PrintedFact[], burden: Burden): Multiples => {
  const without = (banned?: PrintedFact): Multiples =>
    findSum(
      facts.filter(({ text }) => text !== banned?.text),
      burden,
    ) ?? known;
  const best = [without(), ...known.map(([fact]) => without(fact))].reduce(
    (a, b) => (burdenOf(b, burden) < burdenOf(a, burden) ? b : a),
    known,
  );
  return best === known ? known : shortenSum(best, facts, burden);
};
