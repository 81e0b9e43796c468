#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { FailureError } from '../../spec/model/failure';
import { packageVersion } from '../input/package';
import { EXIT, statusOf } from './command';
import { note } from './output';

const COMMANDS = [
  'audit',
  'run',
  'optimum',
  'enumerate',
  'ratio',
  'adversary',
  'sweep',
  'verify',
  'check',
  'vectors',
  'list',
];

const EXAMPLES = `
Examples:
  semionline audit                       which of the paper's claims stand
  semionline run 2ds 12 10 9 8 --trace   one schedule, step by step
  semionline optimum -m 3 9 6 5 4        the best schedule
  semionline ratio my.rule               the exact competitive ratio of your rule
  semionline check 3ds -- python3 3ds.py test your implementation

Exit status: 0 done, 1 the thing checked is wrong, 2 bad input or usage, 3 out of time.`;

const main = async (): Promise<void> => {
  const program = new Command('semionline')
    .description('Semi-online scheduling on identical machines, exactly and with evidence.')
    .version(packageVersion())
    .addHelpText('after', EXAMPLES)
    .exitOverride();
  // Only the command that was asked for is loaded, so none pays for the libraries of another.
  for (const name of COMMANDS.includes(process.argv[2]) ? [process.argv[2]] : COMMANDS) {
    const { define } = (await import(`./commands/${name}.js`)) as { define: () => Command };
    program.addCommand(define().exitOverride());
  }
  await program.parseAsync();
};

const statusAfter = (error: unknown): number => {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof FailureError) {
    note(`error: ${error.message}`);
    return statusOf(error.failure);
  }
  note(`This is a bug in semionline.\n${error instanceof Error ? error.stack : String(error)}`);
  return EXIT.bug;
};

// A reader that has seen enough, such as `head`, is no error.
for (const stream of [process.stdout, process.stderr])
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) note(`error: cannot write the output: ${error.message}`);
    process.exit(EXIT.badInput);
  });

main().catch((error: unknown) => (process.exitCode = statusAfter(error)));
