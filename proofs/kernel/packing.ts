/** What follows when jobs, largest first, fit on m machines of one capacity. */
import { all, atMost, choice, type Form, type Formula, plus, times, TRUE } from './formula';

/** Of qm + s jobs, the s machines with the most hold s(q + 1) or more, so at least the smallest that many. */
export const pigeonhole = (jobs: readonly Form[], machines: number, capacity: Form): Formula => {
  const crowded = ((jobs.length - 1) % machines) + 1;
  return atMost(plus(...jobs.slice(-crowded * Math.ceil(jobs.length / machines))), times(crowded, capacity));
};

/** A machine that holds `held`, and is still to get `room` more jobs. */
interface Bin {
  readonly held: readonly Form[];
  readonly room: number;
}

/** Every schedule, up to renaming machines: first how many jobs each machine has, then which. */
export const packing = (jobs: readonly Form[], machines: number, capacity: Form): Formula => {
  const fits = ({ held, room }: Bin): Formula =>
    atMost(plus(...held, ...jobs.slice(jobs.length - room)), capacity);

  const assign = (next: number, bins: readonly Bin[]): Formula => {
    const open = bins.filter(({ room }) => room > 0);
    if (open.length <= 1) return TRUE;
    const volume = atMost(
      plus(...open.flatMap(({ held }) => held), ...jobs.slice(next)),
      times(open.length, capacity),
    );
    const hasTwin = (bin: Bin, j: number): boolean =>
      open.slice(0, j).some(({ held, room }) => held.length + bin.held.length === 0 && room === bin.room);
    const cases = (): readonly Formula[] =>
      open.flatMap((bin, j) => {
        const filled = { held: [...bin.held, jobs[next]], room: bin.room - 1 };
        return hasTwin(bin, j) ? [] : [all(fits(filled), assign(next + 1, open.with(j, filled)))];
      });
    return all(open.length < bins.length ? volume : TRUE, choice(cases));
  };

  const count = (left: number, bins: readonly Bin[]): Formula => {
    if (left === 0) return assign(0, bins);
    const least = Math.ceil(left / (machines - bins.length));
    const most = Math.min(left, bins.at(-1)?.room ?? left);
    return choice(() =>
      Array.from({ length: most - least + 1 }, (_, k): Bin => ({ held: [], room: least + k })).map((bin) =>
        all(fits(bin), count(left - bin.room, [...bins, bin])),
      ),
    );
  };

  return count(jobs.length, []);
};
