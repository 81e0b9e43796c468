/** The competitive ratio of a rule: raise a lower bound with each counterexample, until the bound itself is proved. */
import type { Certificate } from '../../../proofs/kernel/envelope';
import type { RuleProof } from '../../../proofs/kernel/rule-proof';
import type { RuleStatement, Scope } from '../../../proofs/kernel/statement';
import { decimal } from '../../../spec/model/decimal';
import type { Denominator } from '../../../spec/model/denominator';
import { type Fraction, fraction, greater, showFraction } from '../../../spec/model/fraction';
import type { Rule } from '../../../spec/rule/syntax';
import { type Budget, expired, UNLIMITED } from '../budget';
import { certify } from './certificate';
import { climb, type Summit } from './climb';
import { prove } from './prove';
import { pourSand } from './sand';
import { isInScope, type Question, replay, type Witness } from './witness';

export interface Ratio {
  readonly status: 'exact' | 'bracketed';
  readonly lower: Fraction;
  readonly upper: Fraction;
  /** Whether some instance has the supremum for its ratio; `undefined` if that was not settled. */
  readonly attained: boolean | undefined;
  /** The worst instance found. */
  readonly witness: Witness | undefined;
  /** Proves `upper`, strictly if it is not attained. */
  readonly certificate: Certificate;
}

/** Equal jobs cost little to try, and find at once what would take a long run of small jobs to reach. */
const EQUAL_JOBS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 24, 60, 120, 360];

/** The share of the time after which the search gives up an exact answer, and narrows the bracket from above. */
const TIME_FOR_EXACT = 0.75;
const TIME_FOR_SAND = 0.1;
const PROBES = 10;
const SHORT = 8;

class Search {
  lower = fraction(1);
  witness: Witness | undefined;

  constructor(
    private readonly question: Question,
    private readonly budget: Budget,
  ) {
    const { rule, scope } = question;
    for (const count of scope.jobs === undefined ? EQUAL_JOBS : [scope.jobs]) {
      const jobs = Array.from({ length: count }, () => decimal(1));
      if (isInScope(scope, jobs))
        this.consider(replay(question, jobs, decimal(Math.ceil(count / rule.machines))));
    }
    const early = { ...budget, used: () => budget.used() / TIME_FOR_SAND };
    for (let summit; (summit = pourSand(question, this.lower, early));) this.rise(summit);
  }

  private consider(witness: Witness | undefined): void {
    if (witness === undefined) return;
    this.lower = greater(this.lower, witness.ratio);
    const { ratio, jobs } = this.witness ?? witness;
    if ((witness.ratio.compare(ratio) || jobs.length - witness.jobs.length) >= 0) this.witness = witness;
  }

  statement(ratio: Fraction, strict = false): RuleStatement {
    const { rule, scope, against } = this.question;
    return { rule, scope, goal: { kind: 'ratio', against, ratio, strict } };
  }

  /** Tries a statement until the share `until` of the time is used. A counterexample raises the lower bound. */
  attempt(statement: RuleStatement, until: number, mostJobs?: number): RuleProof | 'broken' | 'open' {
    const attempt = prove(
      statement,
      {
        used: () => this.budget.used() / until,
        progress: (line) =>
          this.budget.progress(() => `ratio at least ${showFraction(this.lower)}; ${line()}`),
      },
      mostJobs,
    );
    if (attempt.kind !== 'broken') return attempt.kind === 'proved' ? attempt.proof : 'open';
    this.rise(climb(this.question, attempt));
    return 'broken';
  }

  private rise({ supremum, witness }: Summit): void {
    this.lower = greater(this.lower, supremum);
    this.consider(witness);
  }
}

const exact = (search: Search, proof: RuleProof): Ratio => {
  const { lower } = search;
  const strict = search.statement(lower, true);
  const reached = search.witness?.ratio.equals(lower) === true;
  // A long witness will do, but a short one is easier to study.
  if (reached && search.witness && search.witness.jobs.length > SHORT)
    search.attempt(strict, TIME_FOR_EXACT, SHORT);
  const neverReached = reached ? 'broken' : search.attempt(strict, 1);
  const jobs = search.witness?.jobs;
  return {
    status: 'exact',
    lower,
    upper: lower,
    attained: neverReached === 'open' ? undefined : neverReached === 'broken',
    witness: search.witness,
    certificate:
      typeof neverReached === 'string'
        ? certify(search.statement(lower), proof, jobs)
        : certify(strict, neverReached, jobs),
  };
};

const bracketed = (search: Search, machines: number, budget: Budget): Ratio => {
  // No load is above Sum, so the ratio m needs no case but the first.
  let upper = fraction(machines);
  const trivial = prove(search.statement(upper), UNLIMITED);
  if (trivial.kind !== 'proved') throw new Error('the ratio m was not proved');
  let { proof } = trivial;
  let failed = search.lower;
  for (let probe = PROBES; probe > 0 && !expired(budget) && failed.lt(upper); probe--) {
    const middle = failed.add(upper).div(fraction(2)).ceil(4);
    const result = search.attempt(
      search.statement(middle),
      budget.used() + (1 - budget.used()) / Math.min(probe, 4),
    );
    if (typeof result === 'string') failed = greater(middle, search.lower);
    else if (middle.lt(upper)) [upper, proof] = [middle, result];
  }
  if (upper.equals(search.lower)) return exact(search, proof);
  const { lower, witness } = search;
  const certificate = certify(search.statement(upper), proof, witness?.jobs);
  return { status: 'bracketed', lower, upper, attained: undefined, witness, certificate };
};

export const findRatio = (rule: Rule, scope: Scope, against: Denominator, budget: Budget): Ratio => {
  const search = new Search({ rule, scope, against }, budget);
  for (;;) {
    const result = search.attempt(search.statement(search.lower), TIME_FOR_EXACT);
    if (result === 'open') return bracketed(search, rule.machines, budget);
    if (result !== 'broken') return exact(search, result);
  }
};
