import { FormatError, quote } from "../errors.ts";
import { scanTable, type Value } from "./b-tree.ts";
import type { DatabasePages } from "./pages.ts";

export interface Column {
  readonly name: string;
  /** As declared, in upper case. */
  readonly type: string;
  readonly isKey: boolean;
}

/** A table or a view. */
export interface Table {
  readonly columns: readonly Column[];
  /** A few rows at a time. */
  readonly rows: AsyncIterable<Value[][]>;
}

const TOKEN =
  /--.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"]*(?:""[^"]*)*"|'[^']*(?:''[^']*)*'|`[^`]*`|\[[^\]]*\]|[(),]|[^\s(),"'`[]+/g;
const CONSTRAINT = /^(CONSTRAINT|PRIMARY|UNIQUE|CHECK|FOREIGN)$/i;

function unquote(token: string): string {
  return /^["'`[]/.test(token) ? token.slice(1, -1).replaceAll(token[0].repeat(2), token[0]) : token;
}

/** The words of each definition between the brackets of CREATE TABLE, and those that follow the brackets. */
function definitionsOf(sql: string): { definitions: string[][]; after: string[] } {
  const tokens = (sql.match(TOKEN) ?? []).filter((token) => !/^(--|\/\*)/.test(token));
  const definitions: string[][] = [[]];
  let at = tokens.indexOf("(") + 1;
  for (let depth = 1; depth > 0 && at < tokens.length; at++) {
    if (tokens[at] === "(") depth++;
    else if (tokens[at] === ")") depth--;
    else if (tokens[at] === "," && depth === 1) definitions.push([]);
    else definitions[definitions.length - 1].push(tokens[at]);
  }
  return { definitions, after: tokens.slice(at) };
}

/** The columns of a table whose rows are stored as they are declared, with what `ADD COLUMN` gave the older rows. */
function plainColumns(sql: string): (Column & { otherwise: Value })[] | undefined {
  const { definitions, after } = definitionsOf(sql);
  const has = (words: string[], word: string) => words.findIndex((other) => other.toUpperCase() === word);
  if (!/^CREATE\s+TABLE/i.test(sql) || has(after, "WITHOUT") >= 0) return undefined;
  const own = definitions.filter((words) => words.length > 0 && !CONSTRAINT.test(words[0]));
  if (own.some((words) => has(words, "AS") > 0)) return undefined;
  const key = definitions.find((words) => has(words, "PRIMARY") >= 0) ?? [];
  const keyNames = own.includes(key)
    ? [key[0]]
    : key.slice(has(key, "KEY") + 1).filter((word) => !/^(ASC|DESC|AUTOINCREMENT)$/i.test(word));
  return own.map((words) => {
    const name = unquote(words[0]);
    const given = has(words, "DEFAULT") > 0 ? (words[has(words, "DEFAULT") + 1] ?? "") : "";
    const number = Number(given.replace(/^true$/i, "1").replace(/^false$/i, "0") || Number.NaN);
    return {
      name,
      type: unquote(words[1] ?? "").toUpperCase(),
      isKey: keyNames.length === 1 && unquote(keyNames[0]).toLowerCase() === name.toLowerCase(),
      otherwise: /^["']/.test(given) ? unquote(given) : Number.isNaN(number) ? null : number,
    };
  });
}

/** Plain tables are streamed from the file's pages. For anything else SQLite itself is loaded. */
export class Database {
  readonly #pages: DatabasePages;
  readonly #schema = new Map<string, { root: number; sql: string }>();

  static async open(pages: DatabasePages): Promise<Database> {
    const database = new Database(pages);
    for await (const rows of scanTable(pages, 1)) {
      for (const [type, name, , root, sql] of rows) {
        if (type !== "table" && type !== "view") continue;
        database.#schema.set(String(name).toLowerCase(), { root: Number(root), sql: String(sql) });
      }
    }
    return database;
  }

  private constructor(pages: DatabasePages) {
    this.#pages = pages;
  }

  has(name: string): boolean {
    return this.#schema.has(name.toLowerCase());
  }

  async table(name: string): Promise<Table> {
    const pages = this.#pages;
    const entry = this.#schema.get(name.toLowerCase());
    if (!entry) throw new FormatError(`the table ${quote(name)} is missing`);
    const columns = plainColumns(entry.sql);
    if (!columns) return (await import("./query.ts")).queryTable(await pages.whole(), name);
    const rowidAt = columns.findIndex(({ isKey, type }) => isKey && type === "INTEGER");
    const defaults = columns.map(({ otherwise }) => otherwise);
    async function* rows(root: number): AsyncGenerator<Value[][]> {
      for await (const some of scanTable(pages, root)) {
        for (const row of some) {
          const rowid = row.pop() as number;
          while (row.length < defaults.length) row.push(defaults[row.length]);
          if (rowidAt >= 0) row[rowidAt] = rowid;
        }
        yield some;
      }
    }
    return { columns, rows: rows(entry.root) };
  }

  /** All the rows of a small table, with the names of its columns in lower case. */
  async records(name: string): Promise<Record<string, Value>[]> {
    const { columns, rows } = await this.table(name);
    const records: Record<string, Value>[] = [];
    for await (const some of rows) {
      for (const row of some)
        records.push(Object.fromEntries(columns.map((column, i) => [column.name.toLowerCase(), row[i]])));
      if (records.length > 1e5)
        throw new FormatError(`the table ${quote(name)} has an impossible number of rows`);
    }
    return records;
  }
}
