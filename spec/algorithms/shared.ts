/** The invariants of every algorithm. Each judges a trace, whoever produced it. */
import { type Decimal, total } from '../model/decimal';
import { isMachine } from '../model/schedule';
import { finalLoads, loadsBefore, type Trace } from '../model/trace';
import type { Spec } from './algorithm';
import type { NamedInvariant } from './invariant';

export interface TraceInvariant extends NamedInvariant {
  readonly holds: (trace: Trace) => boolean;
}

export const everyJobIsPlacedOnce: TraceInvariant = {
  name: 'everyJobIsPlacedOnce',
  sentence: 'Each job goes to exactly one machine, in the order of arrival.',
  place: 'section 1',
  holds: ({ machines, jobs, steps }) =>
    steps.length === jobs.length &&
    steps.every(({ size, machine }, k) => size.eq(jobs[k]) && isMachine(machines, machine)),
};

export const loadsAddUp: TraceInvariant = {
  name: 'loadsAddUp',
  sentence: 'A step adds its job to one load and leaves the others alone, and the final loads add up to Sum.',
  place: 'Table 1',
  holds: (trace) =>
    trace.steps.every(
      ({ size, machine, loads }, k) =>
        loads.length === trace.machines &&
        loadsBefore(trace, k).every((load, j) => loads[j].eq(j + 1 === machine ? load.plus(size) : load)),
    ) && total(finalLoads(trace)).eq(total(trace.jobs)),
};

export const placementNeverChanges: TraceInvariant = {
  name: 'placementNeverChanges',
  sentence: 'A job ends on the machine that it was given on arrival.',
  place: 'section 1',
  holds: ({ steps, assignment }) =>
    assignment.length === steps.length && steps.every(({ machine }, k) => machine === assignment[k]),
};

const SOUND_TRACE: readonly TraceInvariant[] = [everyJobIsPlacedOnce, loadsAddUp, placementNeverChanges];

export const followsItsRule = (spec: Spec): TraceInvariant => ({
  name: 'followsItsRule',
  sentence: 'Each job goes to a machine that the rule allows.',
  place: 'the pseudocode',
  holds: (trace) =>
    trace.machines === spec.machines &&
    everyJobIsPlacedOnce.holds(trace) &&
    loadsAddUp.holds(trace) &&
    spec.decide(trace).every(({ allowed }, k) => allowed.includes(trace.steps[k].machine)),
});

export const traceInvariants = (spec: Spec): readonly TraceInvariant[] => [
  ...SOUND_TRACE,
  followsItsRule(spec),
];

/** This one takes two traces: the second is of the same jobs, each multiplied by `factor`. */
export const scalingChangesNothing: NamedInvariant & {
  readonly holds: (trace: Trace, factor: Decimal, scaled: Trace) => boolean;
} = {
  name: 'scalingChangesNothing',
  sentence: 'Multiplying every size by one positive number moves no job.',
  place: 'sections 3.1 and 3.2, where Sum is normalised',
  holds: (trace, factor, scaled) =>
    scaled.steps.length === trace.steps.length &&
    trace.steps.every(
      ({ size, machine }, k) =>
        scaled.steps[k].machine === machine && scaled.steps[k].size.eq(size.times(factor)),
    ),
};
