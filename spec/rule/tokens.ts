import { at, badInput, type Failure, limitReached, quote, raise } from '../model/failure';
import { LIMITS } from '../model/limits';

/** A word, number or sign. The end of the text is a token with no text. */
export interface Token {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export const refuse = (token: Token, cause: string | Failure): never =>
  raise(
    at(`line ${token.line}, column ${token.column}`)(typeof cause === 'string' ? badInput(cause) : cause),
  );

export const describe = (token: Token): string =>
  token.text === '' ? 'the end of the rule' : quote(token.text);

const TOKEN = /[A-Za-z_]\w*|\d+(?:\.\d+)?|\.\d+|<=|>=|\S/gu;

/** A position in the tokens of a text. */
export class Cursor {
  private readonly lines: readonly string[];
  private readonly tokens: readonly Token[];
  private position = 0;

  constructor(text: string) {
    if (text.length > LIMITS.ruleCharacters)
      raise(limitReached(`the rule is longer than the limit of ${LIMITS.ruleCharacters} characters`));
    this.lines = text.split(/\r\n?|\n/).map((line) => line.split('#', 1)[0]);
    const tokens = this.lines.flatMap((line, k) =>
      [...line.matchAll(TOKEN)].map((found) => ({ text: found[0], line: k + 1, column: found.index + 1 })),
    );
    const last = tokens.at(-1) ?? { text: '', line: 1, column: 1 };
    this.tokens = [...tokens, { text: '', line: last.line, column: last.column + last.text.length }];
  }

  get next(): Token {
    return this.tokens[this.position];
  }

  take(): Token {
    return this.next.text === '' ? this.next : this.tokens[this.position++];
  }

  /** Whether the next token is one of these, in any letter case. */
  sees(...texts: readonly string[]): boolean {
    return texts.includes(this.next.text.toLowerCase());
  }

  /** Takes the next token if it is one of these. */
  accept(...texts: readonly string[]): Token | undefined {
    return this.sees(...texts) ? this.take() : undefined;
  }

  expect(text: string): Token {
    return this.accept(text) ?? refuse(this.next, `expected "${text}", found ${describe(this.next)}`);
  }

  /** The items of `(a, b, …)`, once its opening bracket is taken. */
  list<A>(item: () => A): readonly A[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    this.expect(')');
    return items;
  }

  /** The text from `first` to the token last taken, on one line. */
  textFrom(first: Token): string {
    const last = this.tokens[this.position - 1];
    const lines = this.lines.slice(first.line - 1, last.line);
    lines[lines.length - 1] = lines[lines.length - 1].slice(0, last.column - 1 + last.text.length);
    lines[0] = lines[0].slice(first.column - 1);
    return lines.join(' ').replace(/\s+/g, ' ');
  }
}
