/**
 * The course of a check, with no effects of its own. It yields each question and is handed the answer, so the same
 * course examines a program over pipes and a function in a plain loop.
 */
import type { Pattern } from '../../spec/model/instance';
import { simplerNeighbours, simplerTinyInstances } from './shrink';
import type { Criterion, Violation } from './criteria';
import type { Answer, Fault, Jobs } from './subject';

/** Asks for the program to be ended. The next question goes to a new process. */
export const STOP = 'stop';

/** `Live` is a question whose later jobs depend on the answers so far. */
export interface CheckCase<Live = never> {
  readonly question: Jobs | Live;
  readonly id?: string;
  readonly hunts?: string;
  readonly line?: string;
}

export interface CheckStage<Live = never> {
  readonly name: 'vectors' | 'adversary' | 'small' | 'random' | 'climb' | 'replay';
  readonly cases: Iterable<CheckCase<Live>>;
}

export interface CheckPlan<Live = never> {
  readonly pattern: Pattern;
  readonly criterion: Criterion;
  readonly stages: readonly CheckStage<Live>[];
}

export interface CheckFailure extends Pick<Answer, 'jobs' | 'assignment'> {
  readonly problem: Violation | Fault;
  /** The case as it first failed. It is absent if the program went wrong only when its input ended. */
  readonly origin?: { readonly stage: CheckStage['name']; readonly id?: string; readonly jobs: Jobs };
  readonly likelyCause?: string;
  /** The instances that show the problem to a new process. Absent if only the whole check is known to. */
  readonly replay?: readonly Jobs[];
}

export interface CheckResult {
  /** For each stage of the plan, how many cases were tried. */
  readonly tried: readonly { readonly stage: CheckStage['name']; readonly cases: number }[];
  readonly failure?: CheckFailure;
}

type Asking<Live, A> = Generator<Jobs | Live | typeof STOP, A, Answer>;
export type Examination<Live = never> = Asking<Live, CheckResult>;

type Wrong = Pick<CheckFailure, 'jobs' | 'assignment' | 'problem'>;

const MOST_SHRINKING_QUESTIONS = 5_000;

const KEEPS_STATE =
  'State is kept between instances, or choices are random: asked afresh, it gets this instance right.';
const OPEN_TIE = 'Equal loads are settled another way. That is allowed, except in strict mode.';

function* tryOn(criterion: Criterion, jobs: Jobs): Asking<never, Wrong | undefined> {
  const answer = yield jobs;
  const problem = answer.fault ?? criterion(answer);
  return problem && { jobs, assignment: answer.assignment, problem };
}

function* tryAfresh(criterion: Criterion, instances: readonly Jobs[]): Asking<never, Wrong | undefined> {
  yield STOP;
  for (const earlier of instances.slice(0, -1)) yield earlier;
  return yield* tryOn(criterion, instances[instances.length - 1]);
}

/** For an instance that passes alone: the one before it may be enough to make it fail. */
function* afterPrevious(
  criterion: Criterion,
  wrong: Wrong,
  previous?: Jobs,
): Asking<never, Omit<CheckFailure, 'origin'>> {
  const replay = previous && [previous, wrong.jobs];
  const again = replay && (yield* tryAfresh(criterion, replay));
  return again ? { ...again, replay } : wrong;
}

/** Takes the first simpler instance that fails alike, until there is none. A fault ends it: a hang is too slow. */
function* shrink({ pattern, criterion }: CheckPlan<unknown>, wrong: Wrong): Asking<never, Wrong> {
  let [least, left] = [wrong, MOST_SHRINKING_QUESTIONS];
  function* improve(candidates: Iterable<Jobs>): Asking<never, boolean> {
    for (const jobs of candidates) {
      if (left-- <= 0) break;
      const found = yield* tryOn(criterion, jobs);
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
  plan: CheckPlan<unknown>,
  wrong: Wrong,
  hunts?: string,
  previous?: Jobs,
): Asking<never, Omit<CheckFailure, 'origin'>> {
  const { criterion } = plan;
  // One line too many puts every later reply out of step, and would look like a wrong choice.
  const { fault } = yield STOP;
  if (fault?.kind === 'stray-output' || fault?.kind === 'flood') return { ...wrong, problem: fault };
  if (!(yield* tryOn(criterion, wrong.jobs)))
    return { ...(yield* afterPrevious(criterion, wrong, previous)), likelyCause: KEEPS_STATE };
  const shrunk = yield* shrink(plan, wrong);
  const least = (shrunk !== wrong && (yield* tryAfresh(criterion, [shrunk.jobs]))) || wrong;
  const likelyCause = 'tie' in least.problem && least.problem.tie ? OPEN_TIE : hunts;
  return { ...least, likelyCause, replay: [least.jobs] };
}

/** A vector says why a program broke down only if the program could answer something else. */
function* explainFault(
  { criterion }: CheckPlan<unknown>,
  wrong: Wrong,
  hunts?: string,
  previous?: Jobs,
): Asking<never, Omit<CheckFailure, 'origin'>> {
  if (previous === undefined) return { ...wrong, replay: [wrong.jobs] };
  if (wrong.problem.kind !== 'crash' && wrong.problem.kind !== 'bad-reply') return wrong;
  if (yield* tryAfresh(criterion, [wrong.jobs]))
    return { ...wrong, likelyCause: hunts, replay: [wrong.jobs] };
  return yield* afterPrevious(criterion, wrong, previous);
}

/** Stops at the first case that fails. */
export function* examine<Live>(plan: CheckPlan<Live>, onCase?: (cases: number) => void): Examination<Live> {
  const tried = plan.stages.map(({ name }) => ({ stage: name, cases: 0 }));
  let previous: Jobs | undefined;
  let all = 0;
  for (const [k, { name: stage, cases }] of plan.stages.entries())
    for (const { question, id, hunts, line } of cases) {
      tried[k].cases++;
      onCase?.(++all);
      const answer = yield question;
      const { jobs, assignment, fault } = answer;
      const problem = fault ?? plan.criterion(answer);
      if (problem) {
        const wrong = { jobs, assignment, problem };
        const aimed = line === undefined || ('reason' in problem && problem.reason === line);
        const explained =
          stage === 'replay'
            ? wrong
            : yield* (fault ? explainFault : explain)(plan, wrong, aimed ? hunts : undefined, previous);
        return { tried, failure: { ...explained, origin: { stage, id, jobs } } };
      }
      previous = jobs;
    }
  const { fault } = yield STOP;
  return { tried, failure: fault && { jobs: [], assignment: [], problem: fault } };
}
