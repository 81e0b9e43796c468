/** Has Coq run test vectors through the generated rules. */
import * as t from 'io-ts';
import type { Family } from '../../../spec/algorithms/algorithm';
import { decode } from '../../../spec/model/codec';
import { decimal } from '../../../spec/model/decimal';
import { orThrow } from '../../../spec/model/failure';
import { readJson } from '../../node/json';
import { packagePath } from '../../node/package';
import { shippedAlgorithms } from '../../oracle/vector-files';
import { algorithmTerm } from './rules';
import { check, listOf, naturals, size } from './syntax';

const Step = t.type({ machine: t.number, loads: t.array(t.string) });
const Vector = t.type({ id: t.string, jobs: t.array(t.string), steps: t.array(Step) });
const VectorFile = t.type({ vectors: t.array(Vector) });

const sizes = (texts: readonly string[]): string => listOf(texts.map((text) => size(decimal(text))));

/** The same machine for every job, and the same loads at the end. */
export const vectorCheck = (algorithm: string, { id, jobs, steps }: t.TypeOf<typeof Vector>): string => {
  const loads = steps.at(-1)?.loads ?? [];
  return check(
    `let s := run ${algorithm} ${sizes(jobs)} in map snd s = ${naturals(steps.map(({ machine }) => machine))} /\\ ` +
      `map (fun j => Qred (load s j)) (machines ${loads.length}) = ${sizes(loads)}`,
    'split; vm_compute; reflexivity',
    `${algorithm} does not reproduce the vector ${id}`,
  );
};

/** One check for each vector that spec/vectors has for these algorithms. */
export const vectorChecks = (families: readonly Family[]): readonly string[] =>
  shippedAlgorithms().flatMap(([file, { id, spec }]) => {
    const family = families.find((candidate) => candidate.id === id);
    if (!family) return [];
    const { vectors } = orThrow(decode(VectorFile, orThrow(readJson(packagePath('spec', 'vectors', file)))));
    return vectors.map((vector) => vectorCheck(algorithmTerm(family, spec.machines), vector));
  });
