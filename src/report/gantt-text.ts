import { type Decimal, largest, showDecimal } from '../../spec/model/decimal';
import { toFraction } from '../../spec/model/fraction';
import { allMachines, loadsOf } from '../../spec/model/schedule';
import type { Chart } from './gantt-svg';

const WIDTH = 60;

const centred = (text: string, width: number): string =>
  text.length > width ? '.'.repeat(width) : text.padStart((width + text.length) >> 1).padEnd(width);

/** A chart of a few jobs, one line a machine. The sizes are written in the bars, and the loads after them. */
export const ganttText = (chart: Chart): readonly string[] => {
  const loads = loadsOf(chart, chart.assignment);
  const longest = toFraction(largest(chart.reach ? [...loads, chart.reach] : loads));
  const bound = chart.bound?.load ?? longest;
  const scale = WIDTH / (Math.max(longest.valueOf(), bound.valueOf()) || 1);
  const widthOf = (size: Decimal): number => toFraction(size).valueOf() * scale;
  const rows = allMachines(chart.machines).map((machine) => {
    let [bar, end] = ['|', 0];
    for (const size of chart.jobs.filter((_, k) => chart.assignment[k] === machine)) {
      end += widthOf(size);
      bar += `${centred(showDecimal(size), Math.max(0, Math.round(end) - bar.length))}|`;
    }
    return `M${machine} ${bar.padEnd(WIDTH + 1)} ${showDecimal(loads[machine - 1])}`;
  });
  const mark = chart.bound && `${' '.repeat(3 + Math.round(bound.valueOf() * scale))}^ ${chart.bound.label}`;
  return [chart.title, ...rows, ...(mark ? [mark] : [])];
};
