/** `--knows`, which says in every command what the scheduler is promised, in the phrases of a rule's `knows` line. */
import { Option } from 'commander';
import { parseKnowledge, PHRASE_EXAMPLES } from '../../spec/model/knowledge';
import { parsedBy } from './command';

/** Its value is a `Knowledge`. `meaning` says what the command does with it. */
export const knowsOption = (meaning: string, phrases = PHRASE_EXAMPLES): Option =>
  new Option('--knows <phrases>', `${meaning}, with commas between: ${phrases}`).argParser(
    parsedBy(parseKnowledge),
  );

/** An older flag for what `--knows` says. It still works, is left out of `--help`, and cannot stand beside it. */
export const olderFlag = (option: Option): Option => option.hideHelp().conflicts('knows');
