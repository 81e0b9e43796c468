import { showDecimal } from '../../spec/model/decimal';
import { allMachines, loadsOf } from '../../spec/model/schedule';
import { axisOf, type Chart } from './gantt-svg';

const WIDTH = 60;

const centred = (text: string, width: number): string =>
  text.length > width ? '.'.repeat(width) : text.padStart((width + text.length) >> 1).padEnd(width);

/** A chart of a few jobs, one line a machine. The sizes are written in the bars, and the loads after them. */
export const ganttText = (chart: Chart): readonly string[] => {
  const loads = loadsOf(chart, chart.assignment);
  const { shareOf, boundShare } = axisOf(chart, loads);
  const rows = allMachines(chart.machines).map((machine) => {
    let [bar, end] = ['|', 0];
    for (const size of chart.jobs.filter((_, k) => chart.assignment[k] === machine)) {
      end += shareOf(size) * WIDTH;
      bar += `${centred(showDecimal(size), Math.max(0, Math.round(end) - bar.length))}|`;
    }
    return `M${machine} ${bar.padEnd(WIDTH + 1)} ${showDecimal(loads[machine - 1])}`;
  });
  const mark = chart.bound && `${' '.repeat(3 + Math.round(boundShare * WIDTH))}^ ${chart.bound.label}`;
  return [chart.title, ...rows, ...(mark ? [mark] : [])];
};
