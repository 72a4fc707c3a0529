import { FormatError, quote } from "../../errors.ts";
import { checkPositionCount } from "../../limits.ts";
import type { Reading } from "../../reading.ts";
import type { XmlNode } from "./tree.ts";

const isNumber = (text: string | null): boolean => Boolean(text?.trim()) && Number.isFinite(Number(text));

const refuse = ({ line }: XmlNode, position: string) =>
  new FormatError(`line ${line}: the position ${quote(position)} is not a longitude and a latitude`);

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** The length of the line that numbers give in groups of `size`, or Infinity if they give none. */
function lengthInGroups(numbers: number[], size: number): number {
  let length = numbers.length % size === 0 ? 0 : Infinity;
  for (let at = 0; at < numbers.length; at += size) {
    if (!(Math.abs(numbers[at]) <= 360 && Math.abs(numbers[at + 1]) <= 90)) return Infinity;
    if (at > 0)
      length += Math.hypot(numbers[at] - numbers[at - size], numbers[at + 1] - numbers[at + 1 - size]);
  }
  return length;
}

/** Some writers put commas between positions too. Read in the wrong groups, a line leaps about, which settles it. */
function regroup(reading: Reading, element: XmlNode, text: string): string {
  const ordinates = text.split(",");
  const [asPairs, asTriples] = [2, 3].map((size) => lengthInGroups(ordinates.map(Number), size));
  const size = 4 * asTriples < asPairs ? 3 : 4 * asPairs < asTriples ? 2 : 0;
  if (size === 0 || !ordinates.every(isNumber)) throw refuse(element, text);
  reading.warn(`some positions have only commas between them, and were read as ${size} numbers each`);
  return ordinates.map((ordinate, i) => (i === 0 ? "" : i % size === 0 ? " " : ",") + ordinate).join("");
}

/** Checks every position, and tidies KML's. togeojson leaves out one that it cannot read, which would change the line unseen. */
export function checkPositions(reading: Reading, document: XmlNode): void {
  let count = 0;
  for (const element of document.descendants(({ tagName }) =>
    /^(trkpt|rtept|wpt|coordinates)$/.test(tagName),
  )) {
    if (element.tagName !== "coordinates") {
      const position = [element.getAttribute("lon"), element.getAttribute("lat")];
      if (!position.every(isNumber)) throw refuse(element, position.join(" "));
      continue;
    }
    const { textContent } = element;
    // A position with a height counts twice, which leaves room for the strings that togeojson makes.
    count += occurrences(textContent, ",");
    checkPositionCount(count);
    // Hand-written files put spaces after the commas within a position.
    let text = textContent
      .trim()
      .replace(/\s{2,}|[^\S ]/g, " ")
      .replace(/ , ?|, /g, ",")
      .replace(/,$/, "");
    if (!text.includes(" ") && occurrences(text, ",") > 2) text = regroup(reading, element, text);
    for (const [position] of text.matchAll(/\S+/g)) {
      const ordinates = position.split(",", 4);
      if (ordinates.length < 2 || ordinates.length > 3 || !ordinates.every(isNumber))
        throw refuse(element, position);
    }
    element.content = [text];
  }
}
