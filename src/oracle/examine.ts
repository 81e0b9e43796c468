/**
 * The course of a check, with no effects of its own. It yields each question and is handed the answer, so the same
 * course examines a program over pipes and a function in a plain loop.
 */
import type { Pattern } from '../../spec/model/instance';
import { simplerNeighbours, simplerTinyInstances } from './shrink';
import type { Standard, Violation } from './standard';
import type { Answer, Fault, Jobs } from './subject';

/** Asks for the program to be ended. The next question goes to a new process. */
export const STOP = 'stop';

/** `Live` is a question whose later jobs depend on the answers so far. */
export interface Case<Live = never> {
  readonly question: Jobs | Live;
  readonly id?: string;
  readonly hunts?: string;
  readonly line?: string;
}

export interface Stage<Live = never> {
  readonly name: 'vectors' | 'adversary' | 'small' | 'random' | 'climb' | 'replay';
  readonly cases: Iterable<Case<Live>>;
}

export interface Plan<Live = never> {
  readonly pattern: Pattern;
  readonly standard: Standard;
  readonly stages: readonly Stage<Live>[];
}

export interface Finding extends Pick<Answer, 'jobs' | 'assignment'> {
  readonly problem: Violation | Fault;
  /** The case as it first failed. It is absent if the program went wrong only when its input ended. */
  readonly origin?: { readonly stage: Stage['name']; readonly id?: string; readonly jobs: Jobs };
  readonly likelyCause?: string;
  /** The instances that show the problem to a new process. Absent if only the whole check is known to. */
  readonly replay?: readonly Jobs[];
}

export interface Verdict {
  /** For each stage of the plan, how many cases were tried. */
  readonly tried: readonly { readonly stage: Stage['name']; readonly cases: number }[];
  readonly finding?: Finding;
}

type Asking<Live, A> = Generator<Jobs | Live | typeof STOP, A, Answer>;
export type Examination<Live = never> = Asking<Live, Verdict>;

type Wrong = Pick<Finding, 'jobs' | 'assignment' | 'problem'>;

const MOST_SHRINKING_QUESTIONS = 5_000;

const KEEPS_STATE =
  'State is kept between instances, or choices are random: asked afresh, it gets this instance right.';
const OPEN_TIE = 'Equal loads are settled another way. That is allowed, except in strict mode.';

function* tryOn(standard: Standard, jobs: Jobs): Asking<never, Wrong | undefined> {
  const answer = yield jobs;
  const problem = answer.fault ?? standard(answer);
  return problem && { jobs, assignment: answer.assignment, problem };
}

function* tryAfresh(standard: Standard, instances: readonly Jobs[]): Asking<never, Wrong | undefined> {
  yield STOP;
  for (const earlier of instances.slice(0, -1)) yield earlier;
  return yield* tryOn(standard, instances[instances.length - 1]);
}

/** For an instance that passes alone: the one before it may be enough to make it fail. */
function* afterPrevious(
  standard: Standard,
  wrong: Wrong,
  previous?: Jobs,
): Asking<never, Omit<Finding, 'origin'>> {
  const replay = previous && [previous, wrong.jobs];
  const again = replay && (yield* tryAfresh(standard, replay));
  return again ? { ...again, replay } : wrong;
}

/** Takes the first simpler instance that fails alike, until there is none. A fault ends it: a hang is too slow. */
function* shrink({ pattern, standard }: Plan<unknown>, wrong: Wrong): Asking<never, Wrong> {
  let [least, left] = [wrong, MOST_SHRINKING_QUESTIONS];
  function* improve(candidates: Iterable<Jobs>): Asking<never, boolean> {
    for (const jobs of candidates) {
      if (left-- <= 0) break;
      const found = yield* tryOn(standard, jobs);
      if (found === undefined) continue;
      if (found.problem.kind !== wrong.problem.kind) left = 0;
      else least = found;
      return left > 0;
    }
    return false;
  }
  yield* improve(simplerTinyInstances(pattern, least.jobs));
  while (yield* improve(simplerNeighbours(pattern, least.jobs)));
  return least;
}

function* explain(
  plan: Plan<unknown>,
  wrong: Wrong,
  hunts?: string,
  previous?: Jobs,
): Asking<never, Omit<Finding, 'origin'>> {
  const { standard } = plan;
  // One line too many puts every later reply out of step, and would look like a wrong choice.
  const { fault } = yield STOP;
  if (fault?.kind === 'stray-output' || fault?.kind === 'flood') return { ...wrong, problem: fault };
  if (!(yield* tryOn(standard, wrong.jobs)))
    return { ...(yield* afterPrevious(standard, wrong, previous)), likelyCause: KEEPS_STATE };
  const shrunk = yield* shrink(plan, wrong);
  const least = (shrunk !== wrong && (yield* tryAfresh(standard, [shrunk.jobs]))) || wrong;
  const likelyCause = 'tie' in least.problem && least.problem.tie ? OPEN_TIE : hunts;
  return { ...least, likelyCause, replay: [least.jobs] };
}

/** A vector says why a program broke down only if the program could answer something else. */
function* explainFault(
  { standard }: Plan<unknown>,
  wrong: Wrong,
  hunts?: string,
  previous?: Jobs,
): Asking<never, Omit<Finding, 'origin'>> {
  if (previous === undefined) return { ...wrong, replay: [wrong.jobs] };
  if (wrong.problem.kind !== 'crash' && wrong.problem.kind !== 'bad-reply') return wrong;
  if (yield* tryAfresh(standard, [wrong.jobs])) return { ...wrong, likelyCause: hunts, replay: [wrong.jobs] };
  return yield* afterPrevious(standard, wrong, previous);
}

/** Stops at the first case that fails. */
export function* examine<Live>(plan: Plan<Live>, onCase?: (cases: number) => void): Examination<Live> {
  const tried = plan.stages.map(({ name }) => ({ stage: name, cases: 0 }));
  let previous: Jobs | undefined;
  let all = 0;
  for (const [k, { name: stage, cases }] of plan.stages.entries())
    for (const { question, id, hunts, line } of cases) {
      tried[k].cases++;
      onCase?.(++all);
      const answer = yield question;
      const { jobs, assignment, fault } = answer;
      const problem = fault ?? plan.standard(answer);
      if (problem) {
        const wrong = { jobs, assignment, problem };
        const aimed = line === undefined || ('reason' in problem && problem.reason === line);
        const explained =
          stage === 'replay'
            ? wrong
            : yield* (fault ? explainFault : explain)(plan, wrong, aimed ? hunts : undefined, previous);
        return { tried, finding: { ...explained, origin: { stage, id, jobs } } };
      }
      previous = jobs;
    }
  const { fault } = yield STOP;
  return { tried, finding: fault && { jobs: [], assignment: [], problem: fault } };
}
