import { cutOff } from "../../errors.ts";
import { checkSize, limits } from "../../limits.ts";

/** A feature's element, and the line of the file on which it starts. */
export interface XmlPiece {
  readonly text: string;
  readonly line: number;
}

/** Sections in which a tag is no tag, and the start of a feature's opening or closing tag. */
const MARK = /<!\[CDATA\[|<!--|<(\/?)(?:Placemark|trk|rte|wpt)(?=[\s/>])/g;
const LONGEST_MARK = "</Placemark>".length;

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/**
 * Cuts the features out of KML or GPX text, because a document tree takes fifty times the memory of its text.
 * Each piece, and the frame that is left, still has to be parsed.
 */
export class XmlSplitter {
  /** The text outside the features, with only line breaks in their place. */
  frame = "";
  #pending = "";
  /** How much of the pending text is known to hold no mark. */
  #scanned = 0;
  #inFeature = false;
  #line = 1;

  /** An empty text ends the input. */
  push(more: string): XmlPiece[] {
    this.#pending += more;
    const text = this.#pending;
    // Each scan copies the text, so a long feature is scanned again only when it has grown by half.
    if (
      more !== "" &&
      text.length > 2 ** 16 &&
      text.length < Math.min(1.5 * this.#scanned, limits.xmlElement)
    )
      return [];
    const pieces: XmlPiece[] = [];
    let start = 0;
    const take = (end: number): void => {
      const part = text.slice(start, end);
      const lines = countLines(part);
      if (this.#inFeature) pieces.push({ text: part, line: this.#line });
      this.frame += this.#inFeature ? "\n".repeat(lines) : part;
      this.#line += lines;
      this.#inFeature = !this.#inFeature;
      start = end;
    };
    let resume = Math.max(0, text.length - LONGEST_MARK);
    MARK.lastIndex = this.#scanned;
    for (let mark = MARK.exec(text); mark; mark = MARK.exec(text)) {
      const closer = mark[0] === "<!--" ? "-->" : mark[1] === undefined ? "]]>" : ">";
      const end = text.indexOf(closer, MARK.lastIndex) + closer.length;
      if (end < closer.length) {
        resume = mark.index;
        break;
      }
      if (mark[1] === "" && !this.#inFeature) take(mark.index);
      if (closer === ">" && this.#inFeature && (mark[1] === "/" || text[end - 2] === "/")) take(end);
      MARK.lastIndex = end;
      resume = Math.max(resume, end);
    }
    this.#pending = text.slice(start);
    this.#scanned = Math.max(this.#scanned, resume) - start;
    checkSize(`the XML element at line ${this.#line}`, this.#pending.length, limits.xmlElement);
    checkSize("the XML outside the features", this.frame.length - this.#line, limits.xmlElement);
    return pieces;
  }

  finish(): void {
    if (this.#inFeature) throw cutOff(`in the feature at line ${this.#line}, or a tag is not closed`);
    this.frame += this.#pending;
  }
}
