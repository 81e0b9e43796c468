/** The adversary's strategies that ship with the package. */
import { readdirSync } from 'node:fs';
import * as E from 'fp-ts/Either';
import { Envelope } from '../../proofs/kernel/envelope';
import { checkGame } from '../../proofs/kernel/game';
import { type GameProof, type GameStatement, readGame } from '../../proofs/kernel/game-format';
import { decode } from '../../spec/model/codec';
import { at, orThrow, type Result } from '../../spec/model/failure';
import type { Briefing } from '../oracle/subject';
import { readJson } from './json';
import { packagePath } from './package';

const FOLDER = ['proofs', 'certificates', 'adversary'];

const keepsPromises = ({ machines, knowledge }: GameStatement, briefing: Briefing): boolean =>
  machines === briefing.machines &&
  briefing.knows.every((fact) =>
    fact === 'decreasing' ? knowledge.pattern !== 'any' : knowledge[fact] !== undefined,
  );

/** Those that keep every promise made to the subject, each checked by the kernel. */
export const strategiesFor = (briefing: Briefing): readonly (readonly [name: string, game: GameProof])[] =>
  readdirSync(packagePath(...FOLDER))
    .filter((file) => file.endsWith('.json'))
    .sort()
    .flatMap((file) => {
      const path = packagePath(...FOLDER, file);
      const sound = <A>(result: Result<A>): A => orThrow(E.mapLeft(at(path))(result));
      const { statement, proof } = sound(decode(Envelope, orThrow(readJson(path))));
      // A stand-in for the tree lets the statement be read without the cost of the rest.
      if (!keepsPromises(sound(readGame(statement, { packing: [] })).statement, briefing)) return [];
      sound(checkGame(statement, proof));
      return [[file.slice(0, -'.json'.length), sound(readGame(statement, proof))] as const];
    });
