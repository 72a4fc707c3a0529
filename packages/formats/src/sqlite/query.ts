import type { Database } from "sql.js";
import { FormatError, quote, reasonOf } from "../errors.ts";
import { integerValue } from "../input/bytes.ts";
import { checkUnpacking } from "../limits.ts";
import type { Value } from "./b-tree.ts";
import type { Table } from "./database.ts";
import { openDatabase, rowsOf, sqlName } from "./engine.ts";

const ROWS_AT_ONCE = 256;
/** About what a row takes in memory besides its values, in bytes. */
const ROW_SIZE = 256;

async function* selectAll(database: Database, sql: string, fileSize: number): AsyncGenerator<Value[][]> {
  try {
    const statement = database.prepare(sql);
    const get = statement.get as (values: null, config: { useBigInt: boolean }) => (Value | bigint)[];
    let size = 0;
    let rows: Value[][] = [];
    while (statement.step()) {
      const row = get
        .call(statement, null, { useBigInt: true })
        .map((value) => (typeof value === "bigint" ? integerValue(value) : value));
      // A join may repeat each row many times, as a compressed file repeats bytes.
      size += row.reduce(
        (sum: number, value) => sum + (typeof value === "number" ? 8 : (value?.length ?? 0)),
        ROW_SIZE,
      );
      checkUnpacking(fileSize, size, "export the view as a table");
      if (rows.push(row) < ROWS_AT_ONCE) continue;
      yield rows;
      rows = [];
    }
    yield rows;
  } finally {
    database.close();
  }
}

/** A view, or a table with computed columns, as SQLite gives it from the bytes of the whole file. */
export async function queryTable(bytes: Uint8Array, name: string): Promise<Table> {
  const database = await openDatabase(bytes);
  const sql = `SELECT * FROM ${sqlName(name)}`;
  try {
    const isRecursive = rowsOf(database, `EXPLAIN QUERY PLAN ${sql}`).some(
      (step) => step[3] === "RECURSIVE STEP",
    );
    if (isRecursive) throw new Error("it is recursive, and might never end");
    const fields = rowsOf(
      database,
      "SELECT name, type, pk FROM pragma_table_xinfo(?) WHERE hidden <> 1",
      name,
    );
    const columns = fields.map(([column, type, key]) => ({
      name: String(column),
      type: String(type).toUpperCase(),
      isKey: key === 1,
    }));
    return { columns, rows: selectAll(database, sql, bytes.length) };
  } catch (error) {
    database.close();
    throw new FormatError(
      `the view ${quote(name)} cannot be read (${reasonOf(error)}); export it as a table`,
    );
  }
}
