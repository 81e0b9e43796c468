import type { Command } from 'commander';
import { orThrow } from '../../../spec/model/failure';
import { LIMITS } from '../../../spec/model/limits';
import { writeWhole } from '../../node/output';
import { PLAYGROUND_FILE, packagePath } from '../../node/package';
import { readText } from '../../node/text';
import { action, command } from '../command';

export const define = (): Command =>
  command('playground', 'write one web page that runs, proves and plays, with no server', [
    'playground --output playground.html',
  ])
    .requiredOption('-o, --output <file>', 'the HTML file to write')
    .action(
      action(({ output }: { readonly output: string }) => {
        const page = orThrow(readText(packagePath(PLAYGROUND_FILE), LIMITS.textBytes));
        orThrow(writeWhole(output, page));
        return {
          json: () => ({ output, bytes: Buffer.byteLength(page) }),
          text: () => `Wrote ${output}. Open it in a browser; it needs no network.`,
        };
      }),
    );
