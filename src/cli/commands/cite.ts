import type { Command } from 'commander';
import { packageVersion } from '../../node/package';
import { bibtex } from '../../report/citation';
import { action, command } from '../command';

export const define = (): Command =>
  command('cite', 'BibTeX for this software and for the paper that it audits', [
    'cite >> references.bib',
  ]).action(
    action(() => ({
      json: () => ({ bibtex: bibtex(packageVersion()) }),
      text: () => bibtex(packageVersion()),
    })),
  );
