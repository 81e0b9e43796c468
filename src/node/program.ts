/** Sends the instances of a check to a program, and says what went wrong when it does not answer. */
import * as E from 'fp-ts/Either';
import { quote } from '../../spec/model/failure';
import type { Machine } from '../../spec/model/schedule';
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

export const examineProgram = async (
  examination: Examination,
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

  /** The machine that the program names, or else a function that says what went wrong once it has been stopped. */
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

  const play = async (jobs: Jobs): Promise<Answer> => {
    const child = (running ??= await startChild(command));
    const assignment: Machine[] = [];
    for (const [k, size] of jobs.entries()) {
      const reply = await ask(child, (k === 0 ? startLine(setup, jobs) : '') + jobLine(size), k + 1);
      if (typeof reply !== 'number') return { jobs, assignment, fault: await stop(GRACE_MS, reply) };
      assignment.push(reply);
    }
    return { jobs, assignment };
  };

  const answer = async (request: Jobs | typeof STOP): Promise<Answer> =>
    request === STOP
      ? { jobs: [], assignment: [], fault: await stop(seconds * 1000, (end) => atTheEnd(end, seconds)) }
      : play(request);

  try {
    let next = examination.next();
    while (!next.done) next = examination.next(await answer(next.value));
    return next.value;
  } finally {
    await running?.stop(0);
  }
};
