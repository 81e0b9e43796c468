import { largest } from '../model/decimal';
import { fraction, toFraction } from '../model/fraction';
import { DECREASING } from '../model/knowledge';
import { allMachines, lightestOf } from '../model/schedule';
import { loadsBefore, type Trace } from '../model/trace';
import type { Decision, Family } from './algorithm';
import { atMost, guarantee } from './invariant';

const decide = (trace: Trace): readonly Decision[] =>
  trace.steps.map(({ size }, k): Decision => {
    const { machines: m, jobs } = trace;
    if (k < m) return { allowed: [k + 1], reason: 'the first m jobs go apart' };
    const loads = loadsBefore(trace, k);
    const cap = toFraction(jobs[m - 1].plus(jobs[m])).mul(fraction(5, 4));
    const fitting = allMachines(m).filter((j) => toFraction(loads[j - 1].plus(size)).lte(cap));
    const heaviest = largest(fitting.map((j) => loads[j - 1]));
    return fitting.length > 0
      ? {
          allowed: fitting.filter((j) => loads[j - 1].eq(heaviest)),
          reason: 'the heaviest machine within the cap',
        }
      : {
          allowed: lightestOf(allMachines(m), loads),
          reason: 'no machine stays within the cap: the lightest',
        };
  });

export const ckk: Family = {
  id: 'ckk',
  summary: 'best fit under 5/4 of p_m + p_(m+1), else the lightest',
  source: 'a reconstruction of Cheng, Kellerer and Kotov 2012',
  origin: 'reconstruction',
  knows: DECREASING,
  machines: { least: 3, most: Infinity },
  on: (machines) => ({
    machines,
    ties: 'open',
    decide,
    invariants: [],
    guarantees: [guarantee('optimum', atMost(5, 4), 'Cheng, Kellerer and Kotov 2012')],
  }),
};
