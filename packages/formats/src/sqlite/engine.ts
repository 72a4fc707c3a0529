/// <reference path="./sql-wasm-inline.d.ts" />
import type { Database, SqlValue } from "sql.js";
// This build carries its WebAssembly within it, so no bundler has to be told where that is.
import initSqlJs from "sql.js/dist/sql-wasm-inline.js";
import { cutOff } from "../errors.ts";
import { viewOf } from "../input/bytes.ts";

/** SQLite notices a missing page only when it needs it. */
function checkLength(bytes: Uint8Array): void {
  if (bytes.length < 100) throw cutOff("in its header");
  const view = viewOf(bytes);
  const pageSize = view.getUint16(16) === 1 ? 65536 : view.getUint16(16);
  const size = pageSize * view.getUint32(28);
  if (bytes.length < size) throw cutOff(`after ${bytes.length} of its ${size} bytes`);
}

/** A database in memory: a file's, or a new one. */
export async function openDatabase(bytes?: Uint8Array): Promise<Database> {
  if (bytes) checkLength(bytes);
  return new (await initSqlJs()).Database(bytes);
}

export const rowsOf = (database: Database, sql: string, ...values: SqlValue[]): SqlValue[][] =>
  database.exec(sql, values)[0]?.values ?? [];

export const isTable = (database: Database, name: string): boolean =>
  rowsOf(database, "SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ? COLLATE NOCASE", name)
    .length > 0;

export const sqlName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
