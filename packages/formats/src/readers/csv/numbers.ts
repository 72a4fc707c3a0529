import { FormatError, quote } from "../../errors.ts";

type Mark = "." | ",";

const GROUPED: Record<Mark, RegExp> = {
  ".": /^[-+]?(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+)(?:\.\d*)?(?:e[-+]?\d+)?$/i,
  ",": /^[-+]?(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d*)?(?:e[-+]?\d+)?$/i,
};
/** Nearly every cell of a large table is like this. */
const PLAIN = /^-?\d{1,15}(?:\.\d{1,20})?$/;
const WHOLE = /^-?\d{1,15}$/;
const LONGEST_NUMBER = 100;
const SEXAGESIMAL = /^(-?)(\d+) ?[°º:] ?(\d+(?:[.,]\d+)?) ?['′’:]?(?: ?(\d+(?:[.,]\d+)?) ?(?:["″”]|'')?)?$/;

/** Undoes what spreadsheets and word processors do to a number's characters. */
function tidy(cell: string): string {
  if (PLAIN.test(cell)) return cell;
  if (cell.length > LONGEST_NUMBER) return "";
  return cell
    .replace(/[！-～]/g, (char) => char.normalize("NFKC"))
    .trim()
    .replace(/^="(.*)"$|^'(.*)$/, "$1$2")
    .replace(/[−–‐‑]/g, "-")
    .replace(/^\((.+)\)$|^(.+)-$/, "-$1$2")
    .replace(/\s/g, " ")
    .replace(/’(?=\d{3})/g, "'");
}

function withMark(text: string, mark: Mark): number {
  if (!/\d/.test(text) || !GROUPED[mark].test(text)) return Number.NaN;
  return Number(text.replace(mark === "." ? /[,' ]/g : /[.' ]/g, "").replace(",", "."));
}

/** Degrees with a sign or a hemisphere, perhaps with minutes and seconds. Thousands are out of the question. */
export function parseDegrees(cell: string): number {
  if (PLAIN.test(cell)) return Number(cell);
  const [, before, text, after] = /^([NSEW]?) ?(.*?) ?°? ?([NSEW]?)$/is.exec(tidy(cell)) as RegExpExecArray;
  if ((before && after) || ((before || after) && text.startsWith("-"))) return Number.NaN;
  const sign = /[SW]/i.test(before + after) ? -1 : 1;
  const parts = SEXAGESIMAL.exec(text);
  if (!parts)
    return /^[-+]?\d*[.,]?\d*(e[-+]?\d+)?$/i.test(text) ? sign * withMark(text.replace(",", "."), ".") : NaN;
  const [degrees, minutes, seconds] = parts.slice(2).map((part = "0") => Number(part.replace(",", ".")));
  if (minutes >= 60 || seconds >= 60) return Number.NaN;
  return sign * (parts[1] ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

export function isNumeric(cell: string): boolean {
  const text = tidy(cell);
  return [withMark(text, "."), withMark(text, ","), parseDegrees(text)].some(Number.isFinite);
}

/** Reads the numbers of one table, in which "1,234" may mean either of two numbers. */
export class NumberParser {
  #mark: Mark | undefined;
  readonly #isImposed: boolean;

  constructor(mark: Mark | undefined) {
    this.#mark = mark;
    this.#isImposed = mark !== undefined;
  }

  /** Takes the file's decimal mark from the first cell that can be read in one way only. */
  learn(cell: string): void {
    if (this.#mark || WHOLE.test(cell)) return;
    const text = tidy(cell);
    const marks = ([".", ","] as const).filter((mark) => Number.isFinite(withMark(text, mark)));
    if (marks.length === 1) this.#mark = marks[0];
  }

  /** NaN if the cell is no number. `pointIsUsual` says that a lone "1.234" needs no second thought. */
  parse(cell: string, pointIsUsual: boolean): number {
    const amount = this.parseAmount(cell, pointIsUsual);
    return Number.isNaN(amount) && !this.#isImposed ? parseDegrees(tidy(cell)) : amount;
  }

  /** As `parse`, for a number that cannot be in degrees and minutes. */
  parseAmount(cell: string, pointIsUsual: boolean): number {
    if ((this.#mark === "." ? PLAIN : WHOLE).test(cell)) return Number(cell);
    const text = tidy(cell);
    const [byPoint, byComma] = [withMark(text, "."), withMark(text, ",")];
    if (this.#isImposed) return this.#mark === "." ? byPoint : byComma;
    if (Number.isNaN(byPoint)) return byComma;
    if (Number.isNaN(byComma) || byComma === byPoint) return byPoint;
    if (this.#mark) return this.#mark === "." ? byPoint : byComma;
    if (pointIsUsual && text.includes(".")) return byPoint;
    throw new FormatError(`${quote(text)} may mean ${byPoint} or ${byComma}`, "decimal");
  }
}
