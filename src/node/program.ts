/** Puts the oracle's questions to a program, and says just what went wrong when it does not answer. */
import * as E from 'fp-ts/Either';
import { type Decimal, largest, total } from '../../spec/model/decimal';
import { quote } from '../../spec/model/failure';
import type { Machine } from '../../spec/model/schedule';
import type { Attack } from '../search/adversary/attack';
import { type Examination, STOP, type CheckResult } from '../oracle/examine';
import { jobLine, readReply, startLine, strayOutput } from '../oracle/protocol';
import type { Answer, Setup, Fault, Jobs } from '../oracle/subject';
import { type Child, MOST_UNREAD, type ChildOutcome, startChild } from './child';

export interface Program {
  readonly command: readonly string[];
  readonly setup: Setup;
  /** How long it may take over one reply, or over exiting. */
  readonly seconds: number;
}

/** How long a program that has gone wrong is watched after the end of its input. */
const GRACE_MS = 1_000;

const FLOOD: Fault = {
  kind: 'flood',
  message: `It flooded its standard output: more than ${MOST_UNREAD / 1024} KiB, where one short line a job is expected.`,
};

const ending = ({ status, signal }: NonNullable<ChildOutcome['exit']>): string =>
  signal === null ? `exited with status ${status}` : `was killed by ${signal}`;

const gone = ({ exit }: ChildOutcome, job: number): Fault => ({
  kind: 'crash',
  message:
    `It ${exit ? ending(exit) : 'closed its standard output'} before it answered job ${job}.` +
    (exit?.status === 0 ? ' It must read on, instance after instance, until its input ends.' : ''),
});

/** A reply that was held in a buffer comes out when the input ends. That tells it from a hang. */
const silent = (before: string, { unread }: ChildOutcome, job: number, seconds: number): Fault => {
  if (before !== '')
    return {
      kind: 'unflushed',
      message: `It printed ${quote(before)} for job ${job}, and no newline after it.`,
    };
  const wait = `It gave no reply to job ${job} within ${seconds} s (--timeout)`;
  return unread === ''
    ? { kind: 'hang', message: `${wait}: it hangs, or waits for more input.` }
    : {
        kind: 'unflushed',
        message: `${wait}, and printed one when its input was closed. Answer each job before reading on, and flush standard output after each reply.`,
      };
};

const atTheEnd = ({ exit, unread }: ChildOutcome, seconds: number): Fault | undefined => {
  if (unread !== '') return strayOutput(unread, 'beyond its replies');
  if (exit === undefined)
    return { kind: 'no-exit', message: `It did not exit within ${seconds} s of the end of its input.` };
  return exit.status === 0
    ? undefined
    : { kind: 'crash', message: `It ${ending(exit)} at the end of its input.` };
};

const asAttack = (jobs: Jobs): Attack => ({
  sum: total(jobs),
  max: largest(jobs),
  jobs: (function* (): Attack['jobs'] {
    for (const size of jobs) yield size;
  })(),
});

export const examineProgram = async (
  examination: Examination<Attack>,
  { command, setup, seconds }: Program,
): Promise<CheckResult> => {
  let running: Child | undefined;

  const stop = async (
    ms: number,
    diagnose: (outcome: ChildOutcome) => Fault | undefined,
  ): Promise<Fault | undefined> => {
    const outcome = await running?.stop(ms);
    running = undefined;
    const fault = outcome && (outcome.flooded ? FLOOD : diagnose(outcome));
    return fault && { ...fault, stderr: outcome?.stderr };
  };

  const ask = async (
    child: Child,
    lines: string,
    job: number,
  ): Promise<Machine | ((_: ChildOutcome) => Fault)> => {
    const early = child.unread();
    if (early !== '') return () => strayOutput(early, 'beyond its replies');
    child.send(lines);
    const line = await child.line(seconds * 1000);
    const partial = child.unread();
    if (line === 'late') return (outcome) => silent(partial, outcome, job, seconds);
    if (line === 'over') return (outcome) => gone(outcome, job);
    return E.getOrElseW((fault: Fault) => () => fault)(readReply(line.text, job, setup.machines));
  };

  const play = async (attack: Attack): Promise<Answer> => {
    const child = (running ??= await startChild(command));
    const [jobs, assignment]: [Decimal[], Machine[]] = [[], []];
    let fault: Fault | undefined;
    // After a fault the adversary plays on against M1, so that the jobs are a whole instance to replay.
    for (
      let next = attack.jobs.next();
      !next.done;
      next = attack.jobs.next(assignment[jobs.length - 1] ?? 1)
    ) {
      const job = jobs.push(next.value);
      if (fault) continue;
      const reply = await ask(child, (job === 1 ? startLine(setup, attack) : '') + jobLine(next.value), job);
      if (typeof reply === 'number') assignment.push(reply);
      else fault = await stop(GRACE_MS, reply);
    }
    return { jobs, assignment, fault };
  };

  const answer = async (request: Attack | Jobs | typeof STOP): Promise<Answer> =>
    request === STOP
      ? { jobs: [], assignment: [], fault: await stop(seconds * 1000, (end) => atTheEnd(end, seconds)) }
      : play('jobs' in request ? request : asAttack(request));

  try {
    let next = examination.next();
    while (!next.done) next = examination.next(await answer(next.value));
    return next.value;
  } finally {
    await running?.stop(0);
  }
};
