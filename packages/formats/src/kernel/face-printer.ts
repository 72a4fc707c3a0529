import {
  type Bytes,
  type Doubles,
  doubles,
  grown,
  type Ints,
  type int,
  take,
} from "@manyfaces/predicates/internal";
import { CLOSE_LIST, COMMA, OPEN_LIST } from "./json-cursor.ts";
import { JsonPrinter, NUMBER_ROOM } from "./json-printer.ts";

/** More than a feature takes without its rings. */
const FRAME_ROOM: int = 256;
const LINE_FEED: int = 10;

/** Prints faces as GeoJSON features. It takes these columns of a partition, in this order, the faces, and their heads. */
export class FacePrinter {
  readonly #vertices: Doubles = take<Doubles>();
  readonly #origin: Ints = take<Ints>();
  readonly #ringEdges: Ints = take<Ints>();
  readonly #edgeOffsets: Ints = take<Ints>();
  readonly #ringOffsets: Ints = take<Ints>();
  readonly #polygonOffsets: Ints = take<Ints>();
  readonly #areas: Doubles = take<Doubles>();
  readonly #perimeters: Doubles = take<Doubles>();
  readonly #hashes: Ints = take<Ints>();
  readonly #faces: Ints = take<Ints>();
  /** Empty, or per face the start of its feature as JSON, up to a line feed. */
  readonly #heads: Bytes = take<Bytes>();
  #headAt: int = 0;
  readonly json: JsonPrinter = new JsonPrinter();
  #next: int = 0;
  #points: Doubles = doubles(0);

  /**
   * Replaces the text by that of the next faces, until it has `size` bytes.
   * @param isInList - Puts a comma and a line feed before each, in place of a line feed after it.
   */
  print(size: int, isInList: boolean): void {
    const json = this.json;
    json.size = 0;
    while (this.#next < this.#faces.length && json.size < size) {
      json.reserve(FRAME_ROOM);
      if (isInList) json.word(",\n");
      this.#feature(this.#faces[this.#next++]);
      if (!isInList) json.word("\n");
    }
  }

  #givenHead(): void {
    const first = this.#headAt;
    while (this.#heads[this.#headAt] !== LINE_FEED) this.#headAt++;
    this.json.reserve(this.#headAt - first + FRAME_ROOM);
    for (let at = first; at < this.#headAt; at++) this.json.byte(this.#heads[at]);
    this.#headAt++;
  }

  #plainHead(face: int): void {
    const json = this.json;
    json.word('{"type":"Feature","id":"');
    json.hexadecimal(this.#hashes[2 * face]);
    json.hexadecimal(this.#hashes[2 * face + 1]);
    json.word('","properties":{"area":');
    json.number(this.#areas[face]);
    json.word(',"perimeter":');
    json.number(this.#perimeters[face]);
    json.word("}");
  }

  #feature(face: int): void {
    const json = this.json;
    const first = this.#polygonOffsets[face];
    const end = this.#polygonOffsets[face + 1];
    const isMulti = end - first > 1;
    if (this.#heads.length > 0) this.#givenHead();
    else this.#plainHead(face);
    json.word(end > first ? ',"geometry":{"type":' : ',"geometry":null}');
    if (end === first) return;
    json.word(isMulti ? '"MultiPolygon","coordinates":[' : '"Polygon","coordinates":');
    for (let polygon = first; polygon < end; polygon++) {
      if (polygon > first) json.byte(COMMA);
      for (let ring = this.#ringOffsets[polygon]; ring < this.#ringOffsets[polygon + 1]; ring++) {
        json.byte(ring > this.#ringOffsets[polygon] ? COMMA : OPEN_LIST);
        this.#ring(this.#edgeOffsets[ring], this.#edgeOffsets[ring + 1]);
      }
      json.byte(CLOSE_LIST);
    }
    json.word(isMulti ? "]}}" : "}}");
  }

  /** In a loop of its own, these reads do not wait for each other. */
  #gather(first: int, end: int): Doubles {
    if (2 * (end - first) > this.#points.length) this.#points = grown(this.#points, 4 * (end - first));
    const points = this.#points;
    for (let i = 0; i < end - first; i++) {
      const vertex = this.#origin[this.#ringEdges[first + i]];
      points[2 * i] = this.#vertices[2 * vertex];
      points[2 * i + 1] = this.#vertices[2 * vertex + 1];
    }
    return points;
  }

  #ring(first: int, end: int): void {
    const json = this.json;
    const points = this.#gather(first, end);
    for (let at = first; at <= end; at++) {
      const point = at < end ? at - first : 0;
      json.reserve(2 * NUMBER_ROOM + FRAME_ROOM);
      json.byte(at > first ? COMMA : OPEN_LIST);
      json.byte(OPEN_LIST);
      json.number(points[2 * point]);
      json.byte(COMMA);
      json.number(points[2 * point + 1]);
      json.byte(CLOSE_LIST);
    }
    json.byte(CLOSE_LIST);
  }
}
