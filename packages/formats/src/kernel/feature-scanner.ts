import {
  type Bytes,
  bytes,
  type Doubles,
  doubles,
  type Ints,
  type int,
  ints,
  lowByte,
} from "@manyfaces/predicates/internal";
import {
  CLOSE_LIST,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  JsonCursor,
  OPEN_LIST,
  OPEN_OBJECT,
  SPACE,
} from "./json-cursor.ts";

// The values of `Paths.kinds`.
const LINE: int = 0;
const SHELL: int = 1;
const HOLE: int = 2;

// The members of features and geometries, as bits.
const DECLINED: int = -1;
const OTHER: int = 0;
const TYPE: int = 1;
const ID: int = 2;
const PROPERTIES: int = 4;
const GEOMETRY: int = 8;
const COORDINATES: int = 16;

/**
 * Scans ordinary GeoJSON features from bytes into the columns of `Paths`. A feature is ordinary if it is valid
 * JSON, and its geometry is lines or closed rings that each have a segment. All else is left to the caller.
 */
export class FeatureScanner {
  coordinates: Doubles;
  offsets: Ints;
  features: Ints;
  kinds: Bytes;
  /** JSON for each feature's id, and then its properties if they are wanted, each with a comma after it. */
  members: Bytes;
  vertexCount: int = 0;
  pathCount: int = 0;
  featureCount: int = 0;
  membersSize: int = 0;
  /** The line feeds in the features. */
  lines: int = 0;
  /** The caller gives it the text. */
  cursor: JsonCursor;
  #wantsProperties: boolean;

  /** @param capacity - The most bytes of text. A vertex takes at least 6 of them, and a path 13. */
  constructor(capacity: int, wantsProperties: boolean) {
    this.coordinates = doubles((capacity >> 1) + 2);
    this.offsets = ints((capacity >> 3) + 2);
    this.features = ints((capacity >> 3) + 2);
    this.kinds = bytes((capacity >> 3) + 2);
    this.members = bytes(capacity);
    this.cursor = new JsonCursor();
    this.#wantsProperties = wantsProperties;
  }

  /** Fills the columns anew from the features at `from`, in a list each with its comma. Returns where they end. */
  scan(from: int, isInList: boolean): int {
    const cursor = this.cursor;
    cursor.at = from;
    cursor.lines = 0;
    this.vertexCount = 0;
    this.pathCount = 0;
    this.featureCount = 0;
    this.membersSize = 0;
    let end = from;
    let pathCount = 0;
    let membersSize = 0;
    this.lines = 0;
    while (this.#feature() && (!isInList || cursor.take(COMMA))) {
      this.featureCount++;
      end = cursor.at;
      pathCount = this.pathCount;
      membersSize = this.membersSize;
      this.lines = cursor.lines;
    }
    this.pathCount = pathCount;
    this.vertexCount = this.offsets[pathCount];
    this.membersSize = membersSize;
    return end;
  }

  /** The first place after `from` where a feature might start, or else `end`. */
  nextObject(from: int, end: int): int {
    let last: int = this.cursor.text[from];
    for (let at = from + 1; at < end; at++) {
      const byte: int = this.cursor.text[at];
      if (byte === OPEN_OBJECT && last !== COLON) return at;
      if (byte > SPACE) last = byte;
    }
    return end;
  }

  #name(): int {
    const cursor = this.cursor;
    if (cursor.takeText('"type"')) return TYPE;
    if (cursor.takeText('"id"')) return ID;
    if (cursor.takeText('"properties"')) return PROPERTIES;
    if (cursor.takeText('"geometry"')) return GEOMETRY;
    if (cursor.takeText('"coordinates"')) return COORDINATES;
    if (cursor.takeText('"features"') || cursor.takeText('"crs"') || cursor.takeText('"credit"'))
      return DECLINED;
    return cursor.skipString() && !cursor.hadEscape ? OTHER : DECLINED;
  }

  /** Moves to the value of the next member, and says which it is. One of those `seen` before is declined. */
  #member(seen: int): int {
    this.cursor.peek();
    const name = this.#name();
    if (name === DECLINED || (name & seen) !== 0 || !this.cursor.take(COLON)) return DECLINED;
    this.cursor.peek();
    return name;
  }

  #feature(): boolean {
    const cursor = this.cursor;
    if (!cursor.take(OPEN_OBJECT)) return false;
    let seen = 0;
    let idStart = 0;
    let idEnd = 0;
    let propertiesStart = 0;
    let propertiesEnd = 0;
    do {
      const member = this.#member(seen | COORDINATES);
      const start = cursor.at;
      if (member === DECLINED) return false;
      seen |= member;
      if (member === TYPE) {
        if (!cursor.takeText('"Feature"')) return false;
      } else if (member === GEOMETRY) {
        if (!this.#geometry()) return false;
      } else if (member !== PROPERTIES || !cursor.takeText("null")) {
        if ((member === PROPERTIES && cursor.peek() !== OPEN_OBJECT) || !cursor.skipValue()) return false;
        if (member === ID) {
          idStart = start;
          idEnd = cursor.at;
        } else if (member === PROPERTIES) {
          propertiesStart = start;
          propertiesEnd = cursor.at;
        }
      }
    } while (cursor.take(COMMA));
    if ((seen & TYPE) === 0 || (seen & GEOMETRY) === 0 || !cursor.take(CLOSE_OBJECT)) return false;
    this.#keepMember(idStart, idEnd, "null");
    if (this.#wantsProperties) this.#keepMember(propertiesStart, propertiesEnd, "{}");
    return true;
  }

  #keepMember(start: int, end: int, ifAbsent: string): void {
    const members = this.members;
    let size = this.membersSize;
    if (start === end)
      for (let i = 0; i < ifAbsent.length; i++) members[size++] = lowByte(ifAbsent.charCodeAt(i));
    for (let at = start; at < end; at++) members[size++] = this.cursor.text[at];
    members[size++] = lowByte(COMMA);
    this.membersSize = size;
  }

  #geometry(): boolean {
    const cursor = this.cursor;
    if (!cursor.take(OPEN_OBJECT)) return false;
    const firstPath = this.pathCount;
    let seen = 0;
    let depth = 0;
    let wantedDepth = -1;
    let hasRings = false;
    do {
      const member = this.#member(seen);
      if (member === DECLINED) return false;
      seen |= member;
      if (member === COORDINATES) {
        depth = this.#paths();
        if (depth === 0) return false;
      } else if (member !== TYPE) {
        if (!cursor.skipValue()) return false;
      } else if (cursor.takeText('"LineString"')) wantedDepth = 1;
      else if (cursor.takeText('"MultiLineString"')) wantedDepth = 2;
      else {
        hasRings = true;
        if (cursor.takeText('"Polygon"')) wantedDepth = 2;
        else if (cursor.takeText('"MultiPolygon"')) wantedDepth = 3;
        else return false;
      }
    } while (cursor.take(COMMA));
    if (depth !== wantedDepth || !cursor.take(CLOSE_OBJECT)) return false;
    for (let path = firstPath; path < this.pathCount; path++) {
      if (!hasRings) this.kinds[path] = lowByte(LINE);
      else if (!this.#isClosed(path)) return false;
    }
    return true;
  }

  #isClosed(path: int): boolean {
    const coordinates = this.coordinates;
    const first = 2 * this.offsets[path];
    const last = 2 * this.offsets[path + 1] - 2;
    return coordinates[first] === coordinates[last] && coordinates[first + 1] === coordinates[last + 1];
  }

  /** Reads coordinates as rings, since their type may follow. Returns how many lists lie round a position, or 0. */
  #paths(): int {
    const cursor = this.cursor;
    let depth = -1;
    while (depth < 3 && cursor.take(OPEN_LIST)) depth++;
    if (depth < 1) return 0;
    let closed = 0;
    while (this.#path(closed === 1 ? HOLE : SHELL)) {
      closed = 1;
      while (closed < depth && cursor.take(CLOSE_LIST)) closed++;
      if (closed === depth) return depth;
      if (!cursor.take(COMMA)) return 0;
      for (let level = 0; level <= closed; level++) if (!cursor.take(OPEN_LIST)) return 0;
    }
    return 0;
  }

  /** From within the first position's bracket to after the path's own. */
  #path(kind: int): boolean {
    const cursor = this.cursor;
    const coordinates = this.coordinates;
    let count = this.vertexCount;
    let hasMore = true;
    while (hasMore) {
      const x = cursor.number();
      if (Number.isNaN(x) || !cursor.take(COMMA)) return false;
      const y = cursor.number();
      if (Number.isNaN(y)) return false;
      while (cursor.take(COMMA)) if (!cursor.skipValue()) return false;
      if (!cursor.take(CLOSE_LIST)) return false;
      coordinates[2 * count] = x;
      coordinates[2 * count++ + 1] = y;
      hasMore = cursor.take(COMMA);
      if (!cursor.take(hasMore ? OPEN_LIST : CLOSE_LIST)) return false;
    }
    if (count < this.vertexCount + 2) return false;
    this.features[this.pathCount] = this.featureCount;
    this.kinds[this.pathCount++] = lowByte(kind);
    this.offsets[this.pathCount] = count;
    this.vertexCount = count;
    return true;
  }
}
