import { FormatError, quote } from "../errors.ts";
import type { Reading } from "../reading.ts";
import { concat, hasBytes } from "./bytes.ts";
import { DOS_CODE_PAGES } from "./dos-code-pages.ts";

/** The encoding that the first bytes prove, by a byte order mark or by UTF-16's zeros. */
export function evidentEncoding(head: Uint8Array): string | undefined {
  if (hasBytes(head, "\xef\xbb\xbf")) return "utf-8";
  if (hasBytes(head, "\xff\xfe") || (head[0] && head[1] === 0 && head[3] === 0)) return "utf-16le";
  if (hasBytes(head, "\xfe\xff") || (head[1] && head[0] === 0 && head[2] === 0)) return "utf-16be";
  return undefined;
}

const NUMBERED_ENCODINGS: Record<string, string> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  10000: "macintosh",
  10007: "x-mac-cyrillic",
  20866: "koi8-r",
  54936: "gb18030",
  65001: "utf-8",
};

/** From the spellings of code pages, such as "ANSI 1251", "CP850" or "ISO 88591", to the Encoding Standard's. */
export function standardEncoding(name: string): string {
  const part = /^(?:(?:ISO)?[\s_-]*8859[\s_-]*|2859)(\d+)$/i.exec(name)?.[1];
  if (part) return `iso-8859-${part}`;
  const number = /^(?:ANSI|OEM|CP|IBM|DOS|MS|windows)?[\s_-]*(\d+)$/i.exec(name)?.[1];
  if (!number) return /^utf[\s_-]?8$/i.test(name) ? "utf-8" : name;
  return NUMBERED_ENCODINGS[number] ?? (DOS_CODE_PAGES[number] ? `cp${number}` : `windows-${number}`);
}

function singleByteDecoder(upperHalf: string): (bytes?: Uint8Array) => string {
  const units = Uint16Array.from({ length: 256 }, (_, byte) =>
    byte < 128 ? byte : upperHalf.charCodeAt(byte - 128),
  );
  const utf16 = new TextDecoder("utf-16le");
  return (bytes) => utf16.decode(Uint16Array.from(bytes ?? [], (byte) => units[byte]));
}

/** Decodes piece after piece, and ends when called with nothing. Throws on bytes that the encoding lacks. */
export function decoderFor(name: string): (bytes?: Uint8Array) => string {
  const encoding = standardEncoding(name);
  const upperHalf = DOS_CODE_PAGES[/^cp(\d+)$/.exec(encoding)?.[1] ?? ""];
  if (upperHalf) return singleByteDecoder(upperHalf);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new FormatError(`the encoding ${quote(name)} is not supported`, "encoding");
  }
  return (bytes) => {
    try {
      // Without `stream`, some releases of Node take Windows-1252 for Latin-1.
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new FormatError(`the text is cut off, or is not valid ${decoder.encoding}`, "encoding");
    }
  };
}

/** The length up to a last UTF-8 sequence that is unfinished. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back];
    if (byte >= 0xc0) return byte >= [0xc0, 0xe0, 0xf0][back - 1] ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The text, or undefined if the bytes are not UTF-8. */
export function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text if it is ASCII and short, which is several times quicker than a call to a decoder. */
export function shortAscii(bytes: Uint8Array, from: number, to: number): string | undefined {
  // V8 makes a longer sum of strings a tree, which takes more memory than the text.
  if (to - from > 12) return undefined;
  let text = "";
  for (let at = from; at < to; at++) {
    if (bytes[at] >= 128) return undefined;
    text += String.fromCharCode(bytes[at]);
  }
  return text;
}

/** Decodes UTF-8, and turns to Windows-1252 if the first byte beyond ASCII proves that wrong. */
export function guessingDecoder(reading: Reading): (bytes?: Uint8Array) => string {
  let unfinished: Uint8Array = new Uint8Array(0);
  let onlyAscii = true;
  let fallback: ReturnType<typeof decoderFor> | undefined;
  return (chunk) => {
    if (fallback) return fallback(chunk);
    const bytes =
      chunk && unfinished.length === 0 ? chunk : concat(chunk ? [unfinished, chunk] : [unfinished]);
    const length = chunk ? wholeCharacters(bytes) : bytes.length;
    const text = tryUtf8(bytes.subarray(0, length));
    if (text !== undefined) {
      unfinished = bytes.subarray(length);
      onlyAscii &&= text.length === length;
      return text;
    }
    if (!onlyAscii)
      throw new FormatError("the text starts as UTF-8 and goes on as something else", "encoding");
    reading.warnOfGuessedEncoding();
    fallback = decoderFor("windows-1252");
    return fallback(bytes);
  };
}

/** The file's text in pieces. `declared` is the encoding that the file names for itself. */
export async function* textOf(reading: Reading, declared?: string): AsyncGenerator<string> {
  const encoding = reading.options.encoding ?? evidentEncoding(await reading.bytes.peek(4)) ?? declared;
  const decode = encoding ? decoderFor(encoding) : guessingDecoder(reading);
  for await (const chunk of reading.bytes.chunks()) yield decode(chunk);
  yield decode();
}

/** The file's text in pieces, with every line ending turned into "\n". */
export async function* unixTextOf(reading: Reading): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const piece of textOf(reading)) {
    if (piece === "") continue;
    yield (afterReturn && piece[0] === "\n" ? piece.slice(1) : piece).replace(/\r\r?\n|\r/g, "\n");
    afterReturn = piece.endsWith("\r");
  }
}
