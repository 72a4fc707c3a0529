import { corrupt, FormatError } from "../../errors.ts";
import { decoderFor, shortAscii, standardEncoding, tryUtf8 } from "../../input/text.ts";
import type { ByteWindow } from "../../input/window.ts";
import type { Reading } from "../../reading.ts";

/** The header's language driver bytes, by code page. The usual 0x57 means "the writer's own", so it is not here. */
const LANGUAGE_DRIVERS: Record<string, number[]> = {
  437: [1, 11, 13, 15, 17, 21, 24, 25, 27],
  620: [105],
  737: [106, 134],
  850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 100, 135],
  857: [107, 136],
  860: [36],
  861: [103],
  863: [28, 108],
  865: [8, 23, 102],
  866: [38, 101],
  874: [80, 124],
  895: [104],
  932: [19, 123],
  936: [77, 122],
  949: [78, 121],
  950: [79, 120],
  1250: [200],
  1251: [201],
  1252: [3, 88, 89],
  1253: [203],
  1254: [202],
  1255: [125],
  1256: [126],
  1257: [204],
  10000: [4],
  10007: [150],
};

const [HEADER_END, DELETED, SPACE] = [0x0d, 0x2a, 0x20];

/** A writer that cuts text to the width of its field may cut a character, whose first bytes are then dropped. */
function cellDecoder(reading: Reading, codePage: string | undefined): (bytes: Uint8Array) => string {
  const stated = reading.options.encoding ?? (/^(system|oem|ansi|0)$/i.test(codePage ?? "") ? "" : codePage);
  const encoding = stated && standardEncoding(stated);
  if (encoding && encoding !== "utf-8") {
    let decode = decoderFor(encoding);
    return (bytes) => {
      const text = decode(bytes);
      try {
        return text + decode();
      } catch {
        decode = decoderFor(encoding);
        return text;
      }
    };
  }
  const fallback = decoderFor("windows-1252");
  return (bytes) => {
    for (let cut = 0; cut <= 3; cut++) {
      const text = tryUtf8(bytes.subarray(0, bytes.length - cut));
      // Unless UTF-8 is stated, a whole character beyond ASCII must show it.
      if (text !== undefined && (cut === 0 || (encoding ? text !== "" : text.length < bytes.length - cut)))
        return text;
    }
    reading.warnOfGuessedEncoding();
    return fallback(bytes);
  };
}

function cellValue(type: string, text: string): string | number | boolean | null {
  if (text === "") return null;
  if (type === "L") return text === "?" ? null : /^[ty]/i.test(text);
  if (type === "D") return text === "00000000" ? null : text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  if (type !== "N" && type !== "F") return text;
  if (text.startsWith("*")) return null;
  const number = Number(text);
  // An identifier too long for a double keeps its digits as text.
  return Number.isNaN(number) || (/^\s*-?\d+$/.test(text) && !Number.isSafeInteger(number))
    ? text.trim()
    : number;
}

interface Field {
  readonly name: string;
  readonly type: string;
  readonly start: number;
  readonly size: number;
}

/** The attribute table of a Shapefile, read from its first row to its last. */
export interface DbfTable {
  readonly length: number;
  /** Whether a row is at hand, as it must be for `isDeleted` and `row`. If not, `moveTo` fetches it. */
  has(index: number): boolean;
  moveTo(index: number): Promise<void>;
  isDeleted(index: number): boolean;
  row(index: number): Record<string, unknown>;
}

function fieldsOf(header: Uint8Array, decode: (bytes: Uint8Array) => string): Field[] {
  const fields: Field[] = [];
  for (let at = 32, start = 1; at + 32 <= header.length && header[at] !== HEADER_END; at += 32) {
    const name = header.subarray(at, at + 11);
    const end = name.includes(0) ? name.indexOf(0) : name.length;
    const size = header[at + 16];
    fields.push({
      name: decode(name.subarray(0, end)),
      type: String.fromCharCode(header[at + 11]),
      start,
      size,
    });
    start += size;
  }
  return fields;
}

export async function openDbf(reading: Reading, dbf: ByteWindow, codePage?: string): Promise<DbfTable> {
  async function load(offset: number, size: number): Promise<void> {
    if (!(await dbf.moveTo(offset, size))) throw new FormatError("the .dbf file is cut off");
  }
  await load(0, 32);
  const [length, headerSize, rowSize] = [
    dbf.view.getUint32(4, true),
    dbf.view.getUint16(8, true),
    dbf.view.getUint16(10, true),
  ];
  const driver = dbf.bytes[29];
  const decode = cellDecoder(
    reading,
    codePage || Object.keys(LANGUAGE_DRIVERS).find((page) => LANGUAGE_DRIVERS[page].includes(driver)),
  );
  await load(0, headerSize);
  const fields = fieldsOf(dbf.bytes.subarray(0, headerSize), decode);
  if (fields.reduce((width, { size }) => width + size, 1) > rowSize) {
    throw corrupt("the fields of the .dbf file are wider than its rows");
  }

  const offsetOf = (index: number) => headerSize + index * rowSize;
  function row(index: number): Record<string, unknown> {
    const { bytes } = dbf;
    const values: Record<string, unknown> = {};
    for (const { name, type, start, size } of fields) {
      const from = offsetOf(index) - dbf.start + start;
      let to = from + size;
      while (to > from && (bytes[to - 1] === SPACE || bytes[to - 1] === 0)) to--;
      values[name] = cellValue(type, shortAscii(bytes, from, to) ?? decode(bytes.subarray(from, to)));
    }
    return values;
  }
  return {
    length,
    has: (index) => dbf.has(offsetOf(index), rowSize),
    moveTo: (index) => load(offsetOf(index), rowSize),
    isDeleted: (index) => dbf.bytes[offsetOf(index) - dbf.start] === DELETED,
    row,
  };
}
