import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli';

export const VECTORS = join(ROOT, 'spec/vectors');

export const vectorFile = (name) => JSON.parse(readFileSync(join(VECTORS, name), 'utf8'));
