import { ColumnType } from "flatgeobuf/lib/mjs/flat-geobuf/column-type.js";
import { FormatError } from "../errors.ts";
import { integerValue, viewOf } from "../input/bytes.ts";
import { shortAscii } from "../input/text.ts";
import type { Field } from "./header.ts";

const utf8 = new TextDecoder();

/** The size of each type of fixed size, and how to read it. */
const NUMBERS: Partial<Record<ColumnType, [number, (view: DataView, at: number) => unknown]>> = {
  [ColumnType.Bool]: [1, (view, at) => view.getUint8(at) !== 0],
  [ColumnType.Byte]: [1, (view, at) => view.getInt8(at)],
  [ColumnType.UByte]: [1, (view, at) => view.getUint8(at)],
  [ColumnType.Short]: [2, (view, at) => view.getInt16(at, true)],
  [ColumnType.UShort]: [2, (view, at) => view.getUint16(at, true)],
  [ColumnType.Int]: [4, (view, at) => view.getInt32(at, true)],
  [ColumnType.UInt]: [4, (view, at) => view.getUint32(at, true)],
  [ColumnType.Long]: [8, (view, at) => integerValue(view.getBigInt64(at, true))],
  [ColumnType.ULong]: [8, (view, at) => integerValue(view.getBigUint64(at, true))],
  [ColumnType.Float]: [4, (view, at) => view.getFloat32(at, true)],
  [ColumnType.Double]: [8, (view, at) => view.getFloat64(at, true)],
};

/** A feature's values, each of which follows the number of its field. */
export function decodeProperties(bytes: Uint8Array, fields: readonly Field[]): Record<string, unknown> {
  const view = viewOf(bytes);
  const properties: Record<string, unknown> = {};
  // Some writers leave a byte over.
  for (let at = 0; at + 2 < bytes.length; ) {
    const field = fields[view.getUint16(at, true)];
    if (!field || field.type > ColumnType.Binary)
      throw new FormatError("it has a value for a column that is not there");
    const { name, type } = field;
    const number = NUMBERS[type];
    const start = at + (number ? 2 : 6);
    at = start + (number ? number[0] : view.getUint32(at + 2, true));
    if (at > bytes.length) throw new FormatError("a value runs past its end");
    if (number) properties[name] = number[1](view, start);
    else if (type === ColumnType.Binary) properties[name] = bytes.subarray(start, at);
    else {
      const text = shortAscii(bytes, start, at) ?? utf8.decode(bytes.subarray(start, at));
      properties[name] = type === ColumnType.Json ? JSON.parse(text) : text;
    }
  }
  return properties;
}
