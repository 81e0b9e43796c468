import * as t from 'io-ts';
import { closed } from '../../spec/model/codec';

export const FORMAT = 'semionline-certificate';
export const VERSION = 1;

/** What every certificate has. The checker of its `kind` decodes the statement and the proof. */
export const Envelope = closed(
  {
    format: t.literal(FORMAT),
    version: t.literal(VERSION),
    kind: t.keyof({ rule: null, adversary: null }),
    statement: t.unknown,
    proof: t.unknown,
  },
  // Sizes that show a ratio to be tight. They are no part of the proof: the audit replays them.
  { witness: t.unknown },
);

export type Certificate = t.TypeOf<typeof Envelope>;
