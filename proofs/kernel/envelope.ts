import * as t from 'io-ts';
import { closed } from '../../spec/model/codec';

export const FORMAT = 'semionline-certificate';
/** The version that is written. Version 2 adds to what a rule certificate may hold, and changes nothing of version 1. */
export const VERSIONS = { rule: 2, adversary: 1 } as const;

/** What every certificate has. The checker of its `kind` decodes the statement and the proof. */
export const Envelope = closed(
  {
    format: t.literal(FORMAT),
    version: t.union([t.literal(1), t.literal(2)]),
    kind: t.keyof({ rule: null, adversary: null }),
    statement: t.unknown,
    proof: t.unknown,
  },
  // Sizes that show a ratio to be tight. They are no part of the proof: the audit replays them.
  { witness: t.unknown },
);

export type Certificate = t.TypeOf<typeof Envelope>;
