import { corrupt, FormatError } from "../errors.ts";
import { viewOf } from "../input/bytes.ts";
import { decoderFor, FALLBACK_WARNING, tryUtf8 } from "../input/text.ts";
import type { Reading } from "../reading.ts";

/** Code pages by the header's language driver byte. The usual 0x57 means "the writer's own", so it is not here. */
const LANGUAGE_DRIVERS: Record<number, string> = {
  3: "1252",
  19: "932",
  38: "866",
  77: "936",
  78: "949",
  79: "950",
  80: "874",
  101: "866",
  125: "1255",
  126: "1256",
  200: "1250",
  201: "1251",
  202: "1254",
  203: "1253",
  204: "1257",
};

const CODE_PAGES: Record<string, string> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};

const [HEADER_END, DELETED, SPACE] = [0x0d, 0x2a, 0x20];

/** From a .cpg file's spelling, such as "ANSI 1251" or "88591", to the Encoding Standard's. */
function encodingOf(codePage: string): string {
  const number = /^(?:ANSI|OEM|CP)?\s*(\d+)$/i.exec(codePage)?.[1];
  if (!number) return codePage;
  return (
    CODE_PAGES[number] ?? (number.startsWith("8859") ? `iso-8859-${number.slice(4)}` : `windows-${number}`)
  );
}

function cellDecoder(reading: Reading, codePage: string | undefined): (bytes: Uint8Array) => string {
  const encoding = reading.options.encoding ?? (codePage && encodingOf(codePage));
  const isUtf8 = /^utf-?8$/i.test(encoding ?? "");
  if (encoding && !isUtf8) {
    const decode = decoderFor(encoding);
    return (bytes) => decode(bytes) + decode();
  }
  const fallback = decoderFor("windows-1252");
  return (bytes) => {
    // A writer that cuts text to the width of its field may cut a character.
    for (let cut = 0; cut <= (isUtf8 ? 3 : 0); cut++) {
      const text = tryUtf8(bytes.subarray(0, bytes.length - cut));
      if (text !== undefined && (cut === 0 || text !== "")) return text;
    }
    reading.warn(FALLBACK_WARNING);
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

/** The attribute table of a Shapefile. */
export interface DbfTable {
  readonly length: number;
  /** Null if the row is marked as deleted. */
  row(index: number): Record<string, unknown> | null;
}

export function openDbf(reading: Reading, bytes: Uint8Array, codePage?: string): DbfTable {
  const view = viewOf(bytes);
  if (bytes.length < 32) throw new FormatError("the .dbf file is cut off in its header");
  const [length, headerSize, rowSize] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (bytes.length < headerSize + length * rowSize) throw new FormatError("the .dbf file is cut off");
  const decode = cellDecoder(reading, codePage || LANGUAGE_DRIVERS[bytes[29]]);

  const fields: { name: string; type: string; start: number; size: number }[] = [];
  let width = 1;
  for (let at = 32; at + 32 <= headerSize && bytes[at] !== HEADER_END; at += 32) {
    const name = bytes.subarray(at, at + 11);
    const end = name.includes(0) ? name.indexOf(0) : name.length;
    const size = bytes[at + 16];
    fields.push({
      name: decode(name.subarray(0, end)),
      type: String.fromCharCode(bytes[at + 11]),
      start: width,
      size,
    });
    width += size;
  }
  if (width > rowSize) throw corrupt("the fields of the .dbf file are wider than its rows");

  function row(index: number): Record<string, unknown> | null {
    const rowStart = headerSize + index * rowSize;
    if (bytes[rowStart] === DELETED) return null;
    const values: Record<string, unknown> = {};
    for (const { name, type, start, size } of fields) {
      const from = rowStart + start;
      let to = from + size;
      while (to > from && (bytes[to - 1] === SPACE || bytes[to - 1] === 0)) to--;
      values[name] = to === from ? null : cellValue(type, decode(bytes.subarray(from, to)));
    }
    return values;
  }
  return { length, row };
}
