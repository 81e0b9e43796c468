/**
 * Finds instances that lie exactly on a threshold. Once the earlier jobs' machines are fixed, the gap at a step is
 * linear in the sizes, so a run that passes near the threshold can be moved onto it by solving one equation.
 */
import type { Decision } from '../../spec/algorithms/algorithm';
import { orThrow } from '../../spec/model/failure';
import type { Assignment } from '../../spec/model/schedule';
import { traceOf } from '../../spec/model/trace';
import type { Algorithm } from '../algorithms/catalogue';
import { scheduleJobs } from '../search/schedule';
import type { Quantity, Threshold } from './thresholds';
import { ascending, inLowestTerms, magnitude, sizesOf, type Units } from '../search/units';

export interface WholeRun {
  readonly jobs: Units;
  readonly assignment: Assignment;
}

/** One step of a run, counted from 0. */
export interface RunStep extends WholeRun {
  readonly step: number;
}

export interface StepWithGap extends RunStep {
  readonly gap: bigint;
}

export const SIDES = ['below', 'above'] as const;
export type Side = (typeof SIDES)[number];

/** A step that is on a threshold, with a small move to each side. The choice is not the same at all three. */
export interface ThresholdInstance extends RunStep {
  readonly moves: Readonly<Record<Side, Units>>;
  readonly decisions: Readonly<Record<Side | 'on', Decision>>;
}

/** A move of 10^-FINE is too small for a double or an epsilon, and two 64-bit words still hold the sizes. */
export const FINE = 18;

export const runOf = (algorithm: Algorithm, jobs: Units): WholeRun => ({
  jobs,
  assignment: orThrow(scheduleJobs(algorithm, sizesOf(jobs))).assignment,
});

/** Whether the size of job `k`, counted from 0, is part of a quantity. */
export const counts = (quantity: Quantity, { jobs, assignment, step }: RunStep, k: number): boolean => {
  switch (quantity.kind) {
    case 'load':
      return k < step && assignment[k] === quantity.machine;
    case 'size':
      return k === step;
    case 'sum':
      return true;
    case 'job':
      return k <= step && k === quantity.number - 1;
    case 'optimum':
    case 'least':
    case 'rank':
      return false;
    case 'largest':
    case 'max':
      return jobs.every((other, j) => other < jobs[k] || (other === jobs[k] && j >= k));
  }
};

/** The gap at a point. Given a move in place of the point's own sizes, it is the gap's slope along that move. */
export const gapAt = ({ parts }: Threshold, point: RunStep, sizes: Units = point.jobs): bigint =>
  parts.reduce(
    (gap, [coefficient, quantity]) =>
      gap + coefficient * sizes.reduce((sum, size, k) => (counts(quantity, point, k) ? sum + size : sum), 0n),
    0n,
  );

const combine = (a: bigint, first: Units, b: bigint, second: Units): Units =>
  first.map((size, k) => a * size + b * second[k]);

/** The instance's sizes times `scale`, moved one unit to a side. */
export const beside = ({ jobs, moves }: ThresholdInstance, side: Side, scale: bigint): Units =>
  combine(scale, jobs, 1n, moves[side]);

/** What the spec says at a point, unless these sizes are not admitted or would take an earlier job elsewhere. */
export const decisionAt = (
  algorithm: Algorithm,
  { jobs, assignment, step }: RunStep,
): Decision | undefined => {
  const sorted = algorithm.knows.pattern !== 'any';
  if (jobs.some((size, k) => size <= 0n || (sorted && k > 0 && size > jobs[k - 1]))) return undefined;
  const { machines, decide } = algorithm.spec;
  const decisions = decide(traceOf({ machines, jobs: sizesOf(jobs) }, assignment.slice(0, step + 1)));
  return decisions.every(({ allowed }, k) => k === step || allowed[0] === assignment[k])
    ? decisions[step]
    : undefined;
};

/** One more unit for one job, or for all jobs up to it. The second kind never makes sizes rise. */
const directions = ({ jobs }: RunStep): readonly Units[] => [
  ...jobs.map((_, last) => jobs.map((_, k) => BigInt(k === last))).reverse(),
  ...jobs.map((_, last) => jobs.map((_, k) => BigInt(k <= last))).slice(1),
];

const leave = (
  algorithm: Algorithm,
  threshold: Threshold,
  point: RunStep,
  sign: bigint,
): { readonly move: Units; readonly decision: Decision } | undefined => {
  for (const direction of directions(point)) {
    const slope = gapAt(threshold, point, direction);
    if (slope === 0n) continue;
    const move = direction.map((unit) => (slope * sign > 0n ? unit : -unit));
    const moved = { ...point, jobs: combine(10n ** BigInt(FINE), point.jobs, 1n, move) };
    const decision = gapAt(threshold, moved) * sign > 0n && decisionAt(algorithm, moved);
    if (decision) return { move, decision };
  }
  return undefined;
};

const confirm = (
  algorithm: Algorithm,
  threshold: Threshold,
  point: RunStep,
): ThresholdInstance | undefined => {
  const on = gapAt(threshold, point) === 0n && decisionAt(algorithm, point);
  const below = on && leave(algorithm, threshold, point, -1n);
  const above = below && leave(algorithm, threshold, point, 1n);
  if (!above) return undefined;
  const decisions = { on, below: below.decision, above: above.decision };
  const all = Object.values(decisions);
  const decides = all.some(({ allowed }) => allowed[0] !== on.allowed[0]);
  const inLine = !threshold.line || all.some(({ reason }) => reason === threshold.line?.text);
  // A tie is settled within one line. Where the line changes too, some other threshold did it.
  const alone = !threshold.tie || all.every(({ reason }) => reason === on.reason);
  return decides && inLine && alone
    ? { ...point, moves: { below: below.move, above: above.move }, decisions }
    : undefined;
};

/** Moves a step onto the threshold, in the first direction that keeps the earlier jobs where they were. */
export const moveOntoThreshold = (
  algorithm: Algorithm,
  threshold: Threshold,
  near: StepWithGap,
): ThresholdInstance | undefined => {
  const { jobs, gap } = near;
  if (gap === 0n) return confirm(algorithm, threshold, near);
  for (const direction of directions(near)) {
    const slope = gapAt(threshold, near, direction);
    if (slope === 0n) continue;
    const moved = inLowestTerms(combine(magnitude(slope), jobs, slope > 0n ? -gap : gap, direction));
    const point = { jobs: moved, assignment: near.assignment, step: near.step };
    if (decisionAt(algorithm, point)) return confirm(algorithm, threshold, point);
  }
  return undefined;
};

/** The steps of some runs, those with the least gap first. */
export const stepsByGap = (threshold: Threshold, runs: readonly WholeRun[]): readonly StepWithGap[] =>
  runs
    .flatMap(({ jobs, assignment }) =>
      jobs.map((_, step) => ({ jobs, assignment, step, gap: gapAt(threshold, { jobs, assignment, step }) })),
    )
    .sort((a, b) => ascending(magnitude(a.gap), magnitude(b.gap)));
