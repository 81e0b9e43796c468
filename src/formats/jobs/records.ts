/** Jobs in JSON: a list or an object of sizes or records, perhaps under one key, or a record a line. */
import { badInput, limitReached, quote, raise } from '../../../spec/model/failure';
import { LIMITS } from '../../../spec/model/limits';
import { JsonCursor, type JsonKind } from '../json-cursor';
import { placeOf, type Source } from '../source';
import { checkJobCount, Collector } from './collector';
import { chooseColumns, isHeading, SAMPLE_ROWS } from './columns';
import { looksNumeric } from './notation';
import type { JobList, Reading } from './reading';

/** Calls `visit` with the cursor at each job in turn. */
type Entries = (visit: (cursor: JsonCursor, key?: string) => void) => void;

interface Member {
  readonly key?: string;
  readonly kind: JsonKind;
  readonly offset: number;
}

const MOST_FIELDS = 1_000;
const MOST_NAMES_TO_COMPARE = 2 ** 20;

const membersAt =
  (source: Source, offset: number): Entries =>
  (visit) => {
    const cursor = new JsonCursor(source, offset);
    cursor.members((key) => visit(cursor, key));
  };

const topValues =
  (source: Source): Entries =>
  (visit) => {
    for (const cursor = new JsonCursor(source); cursor.kind() !== 'end';) visit(cursor);
  };

/** The first members. All are checked and counted on the way. */
const survey = (entries: Entries): readonly Member[] => {
  const members: Member[] = [];
  let seen = 0;
  entries((cursor, key) => {
    checkJobCount(++seen);
    if (seen <= SAMPLE_ROWS) members.push({ key, kind: cursor.kind(), offset: cursor.offset });
    cursor.skip();
  });
  return members;
};

const isContainer = ({ kind }: Member): boolean => kind === 'list' || kind === 'object';

/** A value that stands for a cell. `null` is an empty one. */
const cellAt = (cursor: JsonCursor): string => {
  if (cursor.atContainer())
    cursor.refuse(badInput(`expected a size, found ${cursor.kind() === 'list' ? 'a list' : 'an object'}`));
  const [kind, text] = [cursor.kind(), cursor.scalar()];
  return kind === 'word' && text === 'null' ? '' : text.trim();
};

/** The plain fields of a record. Those of a list are numbered from 1. */
const fieldsAt = (cursor: JsonCursor): ReadonlyMap<string, string> => {
  if (!cursor.atContainer()) cursor.refuse(badInput('expected a record, like the jobs before it'));
  const fields = new Map<string, string>();
  let position = 0;
  cursor.distinctMembers((key) => {
    if (++position > MOST_FIELDS)
      cursor.refuse(limitReached(`a record has more than the limit of ${MOST_FIELDS} fields`));
    if (cursor.atContainer()) cursor.skip();
    else fields.set(key ?? String(position), cellAt(cursor));
  });
  return fields;
};

const collect = (source: Source, entries: Entries, sample: readonly Member[], reading: Reading): JobList => {
  const collector = new Collector(reading, (offset) => placeOf(source, offset), '.');
  const here = (cursor: JsonCursor): number => (cursor.kind(), cursor.offset);
  if (sample.length > 0 && isContainer(sample[0])) {
    const records = sample.map(({ offset }) => fieldsAt(new JsonCursor(source, offset)));
    const keys = [...new Set(records.flatMap((fields) => [...fields.keys()]))];
    const rows = records.map((fields) => keys.map((key) => fields.get(key) ?? ''));
    const { size, name } = chooseColumns(sample[0].kind === 'object' ? keys : undefined, rows, reading);
    entries((cursor, key) => {
      const [offset, fields] = [here(cursor), fieldsAt(cursor)];
      const field = name === undefined ? undefined : (fields.get(keys[name]) ?? '');
      collector.add(
        fields.get(keys[size]) ?? '',
        offset,
        reading.nameColumn === undefined ? (key ?? field) : field,
      );
    });
  } else {
    if (reading.column !== undefined)
      raise(badInput(`--column ${quote(reading.column)} is not there: the sizes are not in records`));
    entries((cursor, key) => {
      const offset = here(cursor);
      collector.add(cellAt(cursor), offset, key);
    });
  }
  const list = collector.finish();
  const { names = [] } = list;
  if (
    sample[0].key !== undefined &&
    names.length <= MOST_NAMES_TO_COMPARE &&
    new Set(names).size < names.length
  )
    reading.warn('a name occurs more than once, and each is read as a job of its own');
  return list;
};

const machinesAt = (cursor: JsonCursor): number => {
  const [offset, text] = [cursor.offset, cellAt(cursor)];
  return /^[1-9]\d*$/.test(text) && Number(text) <= LIMITS.machines
    ? Number(text)
    : cursor.refuse(badInput(`"machines" must be a whole number from 1 to ${LIMITS.machines}`), offset);
};

/** The member of an object that holds the jobs, unless the members are the jobs themselves. */
const holderAmong = (members: readonly Member[], { column }: Reading): Member | undefined => {
  const containers = members.filter((member) => member.key !== undefined && isContainer(member));
  const lists = containers.filter(({ kind }) => kind === 'list');
  if (lists.length < 2) return lists[0] ?? (containers.length === 1 ? containers[0] : undefined);
  return (
    lists.find(({ key = '' }) => column !== undefined && isHeading(column, key)) ??
    raise(
      badInput(
        `the lists ${lists
          .slice(0, 8)
          .map(({ key = '' }) => quote(key))
          .join(', ')} could each be the jobs: choose one with --column`,
      ),
    )
  );
};

const readValue = (source: Source, offset: number, reading: Reading): JobList => {
  const entries = membersAt(source, offset);
  const members = survey(entries);
  const holder = holderAmong(members, reading);
  if (holder === undefined) return collect(source, entries, members, reading);
  const machines = members.find(({ key }) => key?.toLowerCase() === 'machines' && key !== holder.key);
  const ignored = members.find(
    (member) =>
      member !== holder &&
      member !== machines &&
      !isContainer(member) &&
      looksNumeric(cellAt(new JsonCursor(source, member.offset))),
  );
  if (ignored)
    reading.warn(
      `the jobs are taken from ${quote(holder.key ?? '')}, and ${quote(ignored.key ?? '')} is not one`,
    );
  const chosen = reading.column !== undefined && isHeading(reading.column, holder.key ?? '');
  const list = readValue(source, holder.offset, chosen ? { ...reading, column: undefined } : reading);
  return machines ? { ...list, machines: machinesAt(new JsonCursor(source, machines.offset)) } : list;
};

export const readRecords = (source: Source, reading: Reading): JobList => {
  const values = survey(topValues(source));
  return values.length === 1 && isContainer(values[0])
    ? readValue(source, values[0].offset, reading)
    : collect(source, topValues(source), values, reading);
};
