import { quote } from "@manyfaces/formats/internal";
import { UsageError } from "./errors.ts";

type Properties = Readonly<Record<string, unknown>>;
type Test = (properties: Properties) => boolean;

/** A condition on a feature's attributes. */
export interface Where {
  readonly test: Test;
  /** The attributes that it names. */
  readonly keys: readonly string[];
}

const TOKEN = /\s*('(?:[^']|'')*'|"(?:[^"]|"")*"|[!<>=]=|<>|[=<>(),!]|[^\s=<>(),!'"][^\s=<>(),!]*)/y;
const DEEPEST = 64;

const ORDERS = new Map<string, (order: number) => boolean>([
  ["<", (order) => order < 0],
  ["<=", (order) => order <= 0],
  [">", (order) => order > 0],
  [">=", (order) => order >= 0],
]);

function tokenize(source: string): string[] {
  const tokens: string[] = [];
  const text = source.trim();
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length; ) {
    const match = TOKEN.exec(text);
    if (!match) throw new UsageError(`--where ${quote(source)}: a quotation mark is not closed`);
    tokens.push(match[1]);
  }
  return tokens;
}

/** Formats differ in how they say "none" and in whether they keep types, so all values are compared as text. */
function textOf(properties: Properties, key: string): string {
  return Object.hasOwn(properties, key) ? String(properties[key] ?? "") : "";
}

const numberOf = (text: string): number =>
  /^\s*[-+]?[\d.]+(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN;

/** Against a number only numbers are in order; against other text, text is. NaN if there is no order. */
function compare(text: string, value: string): number {
  if (text === value) return 0;
  if (!Number.isNaN(numberOf(value))) return numberOf(text) - numberOf(value);
  return text === "" ? Number.NaN : text < value ? -1 : 1;
}

/** `%` stands for any text, and case is ignored. */
function isLike(text: string, pattern: string): boolean {
  const subject = text.toLowerCase();
  const [first, ...parts] = pattern.toLowerCase().split("%");
  const last = parts.pop();
  if (last === undefined) return subject === first;
  let at = first.length;
  for (const part of parts) {
    at = subject.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return subject.startsWith(first) && subject.endsWith(last) && at <= subject.length - last.length;
}

const not =
  (test: Test): Test =>
  (properties) =>
    !test(properties);

class Parser {
  readonly keys = new Set<string>();
  readonly #source: string;
  readonly #tokens: string[];
  #at = 0;

  constructor(source: string) {
    this.#source = source;
    this.#tokens = tokenize(source);
  }

  parse(): Test {
    const test = this.#either(0);
    if (this.#at < this.#tokens.length)
      this.#refuse('"and", "or" or the end (put quotes round text with spaces)');
    return test;
  }

  #refuse(expected: string): never {
    const token = this.#tokens[this.#at];
    const place = token === undefined ? "at the end" : `before ${quote(token)}`;
    throw new UsageError(`--where ${quote(this.#source)}: expected ${expected} ${place}`);
  }

  #accept(...words: string[]): boolean {
    const found = words.includes(this.#tokens[this.#at]?.toLowerCase());
    if (found) this.#at++;
    return found;
  }

  #expect(word: string): void {
    if (!this.#accept(word)) this.#refuse(quote(word));
  }

  #word(what: string): string {
    const token = this.#tokens[this.#at];
    if (token === undefined || /^[=<>(),!]/.test(token)) this.#refuse(what);
    this.#at++;
    const [mark] = token;
    return mark === "'" || mark === '"' ? token.slice(1, -1).replaceAll(mark + mark, mark) : token;
  }

  #either(depth: number): Test {
    const tests = [this.#both(depth)];
    while (this.#accept("or", "||")) tests.push(this.#both(depth));
    return (properties) => tests.some((test) => test(properties));
  }

  #both(depth: number): Test {
    const tests = [this.#single(depth)];
    while (this.#accept("and", "&&")) tests.push(this.#single(depth));
    return (properties) => tests.every((test) => test(properties));
  }

  #single(depth: number): Test {
    if (depth > DEEPEST) this.#refuse(`at most ${DEEPEST} levels of nesting`);
    if (this.#accept("not", "!")) return not(this.#single(depth + 1));
    if (!this.#accept("(")) return this.#comparison();
    const test = this.#either(depth + 1);
    this.#expect(")");
    return test;
  }

  #oneOf(key: string): Test {
    const values = [this.#word("a value")];
    while (this.#accept(",")) values.push(this.#word("a value"));
    return (properties) => values.some((value) => compare(textOf(properties, key), value) === 0);
  }

  #comparison(): Test {
    const key = this.#word("the name of an attribute");
    this.keys.add(key);
    const isSet: Test = (properties) => textOf(properties, key) !== "";
    if (this.#accept("=", "==")) return this.#oneOf(key);
    if (this.#accept("!=", "<>")) return not(this.#oneOf(key));
    const holds = ORDERS.get(this.#tokens[this.#at]);
    if (holds) {
      this.#at++;
      const value = this.#word("a value");
      return (properties) => holds(compare(textOf(properties, key), value));
    }
    if (this.#accept("is")) {
      const test = this.#accept("not") ? isSet : not(isSet);
      this.#expect("null");
      return test;
    }
    const isNegated = this.#accept("not");
    const test = this.#membership(key) ?? (isNegated ? this.#refuse('"in" or "like"') : isSet);
    return isNegated ? not(test) : test;
  }

  #membership(key: string): Test | undefined {
    if (this.#accept("like")) {
      const pattern = this.#word("a pattern");
      return (properties) => isLike(textOf(properties, key), pattern);
    }
    if (!this.#accept("in")) return undefined;
    this.#expect("(");
    const test = this.#oneOf(key);
    this.#expect(")");
    return test;
  }
}

/** Reads conditions in the style of SQL, all of which must hold. Nothing in them is ever run as code. */
export function parseWhere(sources: readonly string[] = []): Where {
  const parsers = sources.map((source) => new Parser(source));
  const tests = parsers.map((parser) => parser.parse());
  return {
    test: (properties) => tests.every((test) => test(properties)),
    keys: parsers.flatMap((parser) => [...parser.keys]),
  };
}
