/** Instances that are simpler than a given one: fewer jobs, or else fewer digits and smaller sizes. */
import { admits, smallInstances } from './admitted';
import type { Jobs, Setup } from './subject';
import {
  arranged,
  ascending,
  inLowestTerms,
  magnitude,
  sizesOf,
  sumOf,
  type Units,
  unitsOf,
} from '../search/units';

interface Scaled {
  readonly units: Units;
  readonly places: number;
}

const simplestFirst = (a: Scaled, b: Scaled): number =>
  a.units.length - b.units.length || ascending(sumOf(a.units), sumOf(b.units)) || a.places - b.places;

/** Every very small instance is tried, which gets past what small changes cannot. */
export const simplerTinyInstances = ({ knows }: Setup, jobs: Jobs): readonly Jobs[] => {
  const given = unitsOf(jobs);
  return [...smallInstances(knows, knows.pattern === 'any' ? 9 : 14)]
    .map((units): Scaled => ({ units, places: 0 }))
    .filter((tiny) => simplestFirst(tiny, given) < 0)
    .sort(simplestFirst)
    .map(({ units }) => sizesOf(units));
};

/** amount, amount/2, amount/4, …, 1. */
const halvings = (amount: bigint): readonly bigint[] =>
  amount > 0n ? [amount, ...halvings(amount / 2n)] : [];

function* changes({ units, places }: Scaled): Generator<Scaled> {
  const alike = (changed: Units): Scaled => ({ units: changed, places });
  for (const length of halvings(BigInt(units.length - 1)).toReversed())
    yield alike(units.slice(0, Number(length)));
  for (const k of units.keys()) yield alike(units.toSpliced(k, 1));
  // Joining two jobs keeps Sum, and so keeps the earlier jobs where they were.
  for (let k = units.length - 1; k > 0; k--) yield alike(units.toSpliced(k - 1, 2, units[k - 1] + units[k]));
  yield { units: inLowestTerms(units), places: 0 };
  yield alike(inLowestTerms(units));
  if (places > 0) yield { units, places: places - 1 };
  for (let digits = String(sumOf(units)).length; digits > 0; digits--) {
    const unit = 10n ** BigInt(digits);
    // The second form drops digits from the middle, and keeps a small distance from a threshold.
    for (const kept of [0n, 1n])
      yield {
        units: units.map((count) => {
          const rounded = (count + unit / 2n) / unit;
          return magnitude(rounded + kept * (count - rounded * unit));
        }),
        places: Math.max(0, places - digits),
      };
  }
  for (const divisor of [2n, 3n]) yield alike(units.map((count) => (count + divisor - 1n) / divisor));
  for (const cut of halvings(units.reduce((a, b) => (b < a ? b : a)) - 1n))
    yield alike(units.map((n) => n - cut));
  for (const [k, count] of units.entries())
    for (const cut of halvings(count - 1n)) yield alike(units.with(k, count - cut));
}

const zerosIn = ({ units }: Scaled): number => units.filter((count) => count === 0n).length;

/**
 * The instances that one change makes of this one, the boldest change first. Each is strictly simpler. None has a
 * new zero: all zeros are on every threshold at once, and would show the wrong bug.
 */
export function* simplerNeighbours(setup: Setup, jobs: Jobs): Generator<Jobs> {
  const given = unitsOf(jobs);
  for (const changed of changes(given)) {
    if (changed.units.length === 0 || zerosIn(changed) > zerosIn(given) || simplestFirst(changed, given) >= 0)
      continue;
    const next = sizesOf(arranged(setup.knows.pattern, changed.units), changed.places);
    if (admits(setup, next)) yield next;
  }
}
