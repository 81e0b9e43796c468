/** The grammar of a rule: `machines M`, any `let`s, then lines that end with an `else`. */
import { attempt, limitReached, type Result } from '../model/failure';
import { LIMITS } from '../model/limits';
import { allMachines, type Machine } from '../model/schedule';
import { expression, machineOf, type Scope } from './expression';
import { asCondition, type Phrase } from './phrase';
import type { Condition, Line, Rule } from './syntax';
import { Cursor, describe, refuse } from './tokens';

const RESERVED = /^(machines|let|if|then|else|and|or|not|max|min|lightest|sum|i|p|[lpm]\d+)$/;

const header = (cursor: Cursor): number => {
  if (!cursor.accept('machines'))
    refuse(cursor.next, 'a rule starts with its number of machines, as in "machines 2"');
  const count = cursor.take();
  if (!/^[1-9]\d*$/.test(count.text))
    refuse(count, `expected a number of machines, found ${describe(count)}`);
  if (Number(count.text) > LIMITS.ruleMachines)
    refuse(count, limitReached(`more than the limit of ${LIMITS.ruleMachines} machines in a rule`));
  return Number(count.text);
};

const definitions = (cursor: Cursor, machines: number): Scope => {
  const names = new Map<string, Phrase>();
  const scope: Scope = { cursor, machines, names, hasJob: true, depth: 0 };
  while (cursor.accept('let')) {
    const token = cursor.take();
    const name = token.text.toLowerCase();
    if (!/^[a-z_]/.test(name)) refuse(token, `expected a name, found ${describe(token)}`);
    if (RESERVED.test(name) || names.has(name)) refuse(token, `the name ${describe(token)} is taken`);
    cursor.expect('=');
    names.set(name, expression(scope));
  }
  return scope;
};

const target = ({ cursor, machines }: Scope): readonly Machine[] => {
  const machine = (): Machine =>
    /^m\d+$/i.test(cursor.next.text)
      ? machineOf(cursor.take(), machines)
      : refuse(cursor.next, `expected a machine such as M1, found ${describe(cursor.next)}`);
  if (!cursor.accept('lightest')) return [machine()];
  return cursor.accept('(') ? [...new Set(cursor.list(machine))] : allMachines(machines);
};

const line = (scope: Scope): Line => {
  const { cursor } = scope;
  const first = cursor.next;
  if (first.text === '') refuse(first, 'no final "else": say where a job goes when no condition holds');
  const otherwise = cursor.accept('else');
  const guarded = cursor.accept('if');
  if (!otherwise && !guarded) refuse(first, `expected "if" or "else", found ${describe(first)}`);
  const condition = guarded && asCondition(expression(scope)).condition;
  if (guarded) cursor.expect('then');
  return { condition, target: target(scope), text: cursor.textFrom(first), number: first.line };
};

const end = (cursor: Cursor, what: string): void => {
  if (cursor.next.text !== '') refuse(cursor.next, `found ${describe(cursor.next)} after ${what}`);
};

export const parseRule = (text: string): Result<Rule> =>
  attempt(() => {
    const cursor = new Cursor(text);
    const scope = definitions(cursor, header(cursor));
    const lines = [line(scope)];
    while (lines[lines.length - 1].condition) lines.push(line(scope));
    end(cursor, 'the final "else"');
    return { machines: scope.machines, lines, text };
  });

/** Reads a condition on the loads and Sum, such as `l1 <= Sum / 3`. */
export const parseLoadCondition = (text: string, machines: number): Result<Condition> =>
  attempt(() => {
    const cursor = new Cursor(text);
    const { condition } = asCondition(
      expression({ cursor, machines, names: new Map(), hasJob: false, depth: 0 }),
    );
    end(cursor, 'the condition');
    return condition;
  });
