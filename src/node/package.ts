import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const rootAbove = (folder: string): string =>
  existsSync(join(folder, 'package.json')) ? folder : rootAbove(dirname(folder));

/** A file that ships with the package, wherever it is installed. */
export const packagePath = (...parts: readonly string[]): string => join(rootAbove(__dirname), ...parts);

/** The page that the build makes, and `playground` hands out. */
export const PLAYGROUND_FILE = 'dist/playground.html';

export const packageVersion = (): string =>
  (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
