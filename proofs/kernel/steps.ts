/** The steps of a refutation other than splitting a choice, as a certificate writes them. */
import * as t from 'io-ts';
import { closed, decode } from '../../spec/model/codec';
import { limitReached, quote, raise } from '../../spec/model/failure';
import { LIMITS } from '../../spec/model/limits';
import type { Form } from './formula';
import { firstJobs } from './instances';
import { type Case, endOf, fixedAmounts, nameCulprit, type Named, nameJob } from './naming';
import type { Obligations, Supposition } from './obligations';
import { type Group, isUnavoidable, sharing } from './packing';
import { reject, type Steps } from './refutation';
import { type Between, BOUND } from './variables';

/** A list of different jobs: the first ones; those before the stage and then the named ones; the largest ones. */
export type PackedJobs = 'first' | 'named' | 'largest';

export type ProofStep =
  | 'culprit'
  /** Names the job that turns a test true. It has whole coefficients for `l1`, `q1`, `Sum`, `x0`, `l1@x0` and so on. */
  | { readonly test: Readonly<Record<string, string>>; readonly strict: boolean }
  /** One of these groups of a list, counted from 1, shares a machine in the best schedule. */
  | { readonly of: PackedJobs; readonly groups: readonly Group[] };

const Coefficient = t.refinement(
  t.string,
  (text) => /^-?[1-9]\d{0,9999}$/.test(text),
  'a whole number in quotes',
);
const TestStep = closed({ test: t.record(t.string, Coefficient), strict: t.boolean });
const GroupStep = closed({
  of: t.keyof({ first: null, named: null, largest: null }),
  groups: t.array(t.array(t.number)),
});

export const readStep = (step: unknown, place: string): ProofStep => {
  if (step === 'culprit') return step;
  const read = decode<ProofStep>(t.UnknownRecord.is(step) && 'test' in step ? TestStep : GroupStep, step);
  return read._tag === 'Right' ? read.right : reject(place, read.left.message);
};

export const jobsOf = (
  { instances }: Obligations,
  supposed: Supposition,
  named: readonly Named[],
  list: PackedJobs,
): readonly Form[] => {
  const { index } = supposed.stage.arrival;
  if (list === 'largest') return endOf(supposed).ranks;
  return list === 'first'
    ? firstJobs(instances.known(index))
    : [...firstJobs(index - 1), ...named.map((job) => job.size)];
};

/** The families of groups that are confirmed so far. One proof uses the same few again and again. */
const confirmed = new WeakMap<Obligations, Set<string>>();

const confirm = (obligations: Obligations, groups: readonly Group[], sorted: boolean): boolean => {
  const families = confirmed.get(obligations) ?? new Set();
  const key = JSON.stringify([sorted, groups]);
  if (families.has(key)) return true;
  let tried = 0;
  const step = (): void => {
    if (++tried > LIMITS.groupSchedules)
      raise(
        limitReached(`a step needs more than the limit of ${LIMITS.groupSchedules} schedules to confirm`),
      );
  };
  if (!isUnavoidable(groups, obligations.statement.rule.machines, sorted, step)) return false;
  confirmed.set(obligations, families.add(key));
  return true;
};

export const stepsOf =
  (obligations: Obligations, supposed: Supposition): Steps =>
  (json, named, place): readonly Case[] => {
    const { scope, goal } = obligations.statement;
    if (goal.kind !== 'ratio') return reject(place, 'the proof of an invariant may only split choices');
    const step = readStep(json, place);

    if (step === 'culprit')
      return named.length === 0
        ? nameCulprit(obligations, supposed)
        : reject(place, 'the culprit is named twice');

    if ('test' in step) {
      const { test, strict } = step;
      if (named.length === 0) reject(place, 'a job is named before the culprit is');
      const fixed = fixedAmounts(supposed, named);
      const amount = (name: string, { loads, ranks }: Between): Form | undefined =>
        /^[lq][1-9]\d*$/.test(name)
          ? (name[0] === 'l' ? loads : ranks)[Number(name.slice(1)) - 1]
          : fixed.get(name);
      const form = (moment: Between): Form =>
        Object.entries(test).map(([name, coefficient]) => [
          BigInt(coefficient),
          amount(name, moment) ?? reject(place, `a test cannot speak of ${quote(name)} here`),
        ]);
      return nameJob(obligations, supposed, named, { form, strict });
    }

    const { of, groups } = step;
    const jobs = jobsOf(obligations, supposed, named, of);
    const rises = (group: Group): boolean =>
      group.every((job, k) => Number.isInteger(job) && job > (group[k - 1] ?? 0) && job <= jobs.length);
    if (goal.against !== 'optimum') reject(place, 'jobs are packed only against the optimum');
    if (!groups.every(rises)) reject(place, `a group must be rising positions from 1 to ${jobs.length}`);
    if (!confirm(obligations, groups, of === 'largest' || (of === 'first' && scope.pattern !== 'any')))
      reject(place, `some schedule avoids all of the groups ${quote(JSON.stringify(groups))}`);
    return sharing(jobs, groups, BOUND).map((facts) => ({ facts, named }));
  };
