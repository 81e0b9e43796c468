/** Jobs in JSON: a list or an object of sizes or records, perhaps under one key, or a record a line. */
import { badInput, limitReached, quote, raise } from '../../../spec/model/failure';
import { LIMITS } from '../../../spec/model/limits';
import { JsonCursor, type JsonKind } from '../json-cursor';
import { placeOf, type Source } from '../source';
import { checkJobCount, Collector } from './collector';
import { chooseColumns, headsSizes, isHeading, SAMPLE_ROWS } from './columns';
import { withoutTotal } from './doubts';
import type { JobList, Reading } from './reading';

/** Calls `visit` with the cursor at each job in turn. */
type Entries = (visit: (cursor: JsonCursor, key?: string) => void) => void;

interface Member {
  readonly key?: string;
  readonly kind: JsonKind;
  readonly offset: number;
  /** The value as it is written. */
  readonly text: string;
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
const firstMembers = (source: Source, entries: Entries): readonly Member[] => {
  const members: Member[] = [];
  let seen = 0;
  entries((cursor, key) => {
    checkJobCount(++seen);
    const [kind, offset] = [cursor.kind(), cursor.offset];
    cursor.skip();
    if (seen <= SAMPLE_ROWS)
      members.push({ key, kind, offset, text: source.text.slice(offset, cursor.offset) });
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
    const { size, name, unit } = chooseColumns(sample[0].kind === 'object' ? keys : undefined, rows, reading);
    entries((cursor, key) => {
      const [offset, fields] = [here(cursor), fieldsAt(cursor)];
      const field = (column?: number): string | undefined =>
        column === undefined ? undefined : (fields.get(keys[column]) ?? '');
      const label = reading.nameColumn === undefined ? (key ?? field(name)) : field(name);
      collector.add(field(size) ?? '', offset, label, field(unit));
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
  return withoutTotal(list, list.names ? reading : { total: 'job', ...reading });
};

const givesMachines = ({ key }: Member): boolean => key?.toLowerCase() === 'machines';

const machinesAt = (cursor: JsonCursor): number => {
  const [offset, text] = [cursor.offset, cellAt(cursor)];
  return /^[1-9]\d*(\.0+)?$/.test(text) && Number(text) <= LIMITS.machines
    ? Number(text)
    : cursor.refuse(badInput(`"machines" must be a whole number from 1 to ${LIMITS.machines}`), offset);
};

const holdsNumber = ({ text }: Member): boolean =>
  /(^|[[,:])\s*"?[-+]?[.,]?\d[\d.,eE+-]*"?\s*([,\]}]|$)/.test(text);

const keysOf = (members: readonly Member[]): string =>
  members
    .slice(0, 8)
    .map(({ key = '' }) => quote(key))
    .join(', ');

/** Whether all members are objects, and the first has a field in common with another. */
const areRecords = (members: readonly Member[]): boolean =>
  members.length > 1 &&
  members.every(({ kind }) => kind === 'object') &&
  (members[0].text.slice(0, 2 ** 12).match(/"[^"]*"(?=\s*:)/g) ?? ['']).some((field) =>
    members.slice(1).some(({ text }) => text.includes(field)),
  );

/** The member of an object that holds the jobs, unless the members are the jobs themselves. */
const holderAmong = (members: readonly Member[], { warn }: Reading): Member | undefined => {
  const containers = members.filter((member) => member.key !== undefined && isContainer(member));
  if (containers.length === 0 || areRecords(members)) return undefined;
  const candidates = containers.length === 1 ? containers : containers.filter(holdsNumber);
  const [holder] =
    [
      candidates,
      candidates.filter(({ key = '' }) => isHeading('jobs', key) || headsSizes(key)),
      candidates.filter(({ kind }) => kind === 'list'),
    ].find(({ length }) => length === 1) ??
    raise(
      badInput(
        candidates.length === 0
          ? 'there are no jobs'
          : `${keysOf(candidates)} could each be the jobs: choose one with --column`,
      ),
    );
  const others = members.filter(
    (member) => member !== holder && !givesMachines(member) && holdsNumber(member),
  );
  if (others.length > 0)
    warn(
      `the jobs are taken from ${keysOf([holder])}, and none from ${keysOf(others)}: choose with --column`,
    );
  return holder;
};

const readValue = (source: Source, offset: number, reading: Reading): JobList => {
  const entries = membersAt(source, offset);
  const members = firstMembers(source, entries);
  // `--column tests.time` names a member, and then a field of its records.
  const { column = '' } = reading;
  const [outer, ...inner] = column.split('.');
  const named = (wanted: string): Member | undefined =>
    members.find((member) => wanted !== '' && isContainer(member) && isHeading(wanted, member.key ?? ''));
  const asked = named(column) ?? named(outer);
  const holder = asked ?? holderAmong(members, reading);
  if (holder === undefined) return collect(source, entries, members, reading);
  const rest = named(column) ? undefined : asked ? inner.join('.') : reading.column;
  const list = readValue(source, holder.offset, { ...reading, column: rest });
  const machines = members.find((member) => member !== holder && givesMachines(member));
  return machines ? { ...list, machines: machinesAt(new JsonCursor(source, machines.offset)) } : list;
};

export const readRecords = (source: Source, reading: Reading): JobList => {
  const values = firstMembers(source, topValues(source));
  return values.length === 1 && isContainer(values[0])
    ? readValue(source, values[0].offset, reading)
    : collect(source, topValues(source), values, reading);
};
