import type { Command } from 'commander';
import { FAMILIES } from '../../algorithms/catalogue';
import { listJson, listText } from '../../report/list';
import { action, command, machinesOption } from '../command';

export const define = (): Command =>
  command('list', 'the algorithms on offer', ['list', 'list --machines 5 --json'])
    .addOption(machinesOption())
    .action(
      action(({ machines }: { machines?: number }) => {
        const families = FAMILIES.filter(
          ({ machines: { least, most } }) =>
            machines === undefined || (least <= machines && machines <= most),
        );
        return { json: () => listJson(families, machines), text: () => listText(families, machines) };
      }),
    );
