/** The ways in which a rule can place a job, each with the line that it takes. */
import { paths } from '../../../proofs/kernel/condition';
import type { Arrival } from '../../../proofs/kernel/variables';
import type { Machine } from '../../../spec/model/schedule';
import type { Rule } from '../../../spec/rule/syntax';

export interface Way {
  /** The same for every job that goes this way, and different for every other way. */
  readonly id: string;
  readonly machine: Machine;
  /** As in "goes to M2 by line 3". */
  readonly words: string;
}

const found = new WeakMap<Rule, Map<string, readonly Way[]>>();

/** One way for each of the kernel's `paths`, in their order. Which lines are open depends only on the job's number. */
export const waysOf = (rule: Rule, arrival: Arrival): readonly Way[] => {
  const ofRule = found.get(rule) ?? new Map<string, readonly Way[]>();
  const key = `${arrival.index} ${arrival.orLater}`;
  const ways =
    ofRule.get(key) ??
    rule.lines.reduce<readonly Way[]>(
      (earlier, { number }, k) => [
        ...earlier,
        ...paths({ ...rule, lines: rule.lines.slice(0, k + 1) }, arrival)
          .slice(earlier.length)
          .map(({ machine }) => ({
            id: `${k} ${machine}`,
            machine,
            words: `goes to M${machine} by line ${number}`,
          })),
      ],
      [],
    );
  found.set(rule, ofRule.set(key, ways));
  return ways;
};
