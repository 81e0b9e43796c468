import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decimal } from '../../spec/model/decimal';
import { ROOT } from './cli';

export const VECTORS = join(ROOT, 'spec/vectors');

export const vectorFile = (name) => JSON.parse(readFileSync(join(VECTORS, name), 'utf8'));

/** The amounts that a vector announces. */
export const toldIn = (vector) =>
  Object.fromEntries(
    ['sum', 'max', 'optimum', 'least']
      .filter((name) => vector[name])
      .map((name) => [name, decimal(vector[name])]),
  );
