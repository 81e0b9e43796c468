/** The adversary's strategies that ship with the package. */
import { basename } from 'node:path';
import { Envelope } from '../../proofs/kernel/envelope';
import { checkGame } from '../../proofs/kernel/game';
import { knowledgeOf } from '../../proofs/kernel/game-announcement';
import { type GameProof, type GameStatement, readGame } from '../../proofs/kernel/game-format';
import { decode } from '../../spec/model/codec';
import { orThrowAt, type Result } from '../../spec/model/failure';
import { implies } from '../../spec/model/knowledge';
import type { Setup } from '../oracle/subject';
import { shippedStore } from './certificate-store';

const keepsPromises = ({ machines, knowledge }: GameStatement, setup: Setup): boolean =>
  machines === setup.machines && implies(knowledgeOf(knowledge), setup.knows);

/** Those that keep every promise made to the subject, each checked by the kernel. */
export const strategiesFor = (setup: Setup): readonly (readonly [name: string, game: GameProof])[] => {
  const store = shippedStore();
  return store.list('adversary').flatMap((file) => {
    const sound = <A>(result: Result<A>): A => orThrowAt(file, result);
    const { statement, proof } = sound(decode(Envelope, sound(store.read(file)).json));
    // A stand-in for the tree lets the statement be read without the cost of the rest.
    if (!keepsPromises(sound(readGame(statement, { packing: [] })).statement, setup)) return [];
    sound(checkGame(statement, proof));
    return [[basename(file, '.json'), sound(readGame(statement, proof))] as const];
  });
};
