import type { Geometry, Position } from "geojson";
import {
  CURVES_WARNING,
  GEOMETRY_TYPES,
  GeometryAssembler,
  type GeometryType,
  PART_TYPES,
} from "../curves.ts";
import { FormatError, quote } from "../errors.ts";
import { firstPosition } from "../geometry.ts";
import { checkNesting } from "../limits.ts";

type Nested = Position | Nested[];

const listText = (value: Nested): string =>
  typeof value[0] === "number" ? value.join(" ") : `(${(value as Nested[]).map(listText).join(",")})`;

export function formatWkt(geometry: Geometry): string {
  const first = firstPosition(geometry);
  const tag = geometry.type.toUpperCase() + (["", " Z", " ZM"][(first?.length ?? 2) - 2] ?? "");
  if (!first) return `${tag} EMPTY`;
  if (geometry.type === "GeometryCollection")
    return `${tag}(${geometry.geometries.map(formatWkt).join(",")})`;
  if (geometry.type === "Point") return tag + listText([geometry.coordinates]);
  if (geometry.type === "MultiPoint") return tag + listText(geometry.coordinates.map((point) => [point]));
  return tag + listText(geometry.coordinates);
}

/** The position after the bracket that closes the first one from `from` on, or -1 if it is never closed. */
export function endOfBrackets(text: string, from: number): number {
  const bracket = /[()]/g;
  bracket.lastIndex = from;
  for (let depth = 0; bracket.test(text); ) {
    if (text[bracket.lastIndex - 1] === "(") checkNesting("the WKT", ++depth);
    else if (--depth <= 0) return bracket.lastIndex;
  }
  return -1;
}

const TYPES = new Map<string, GeometryType>(GEOMETRY_TYPES.map((type) => [type.toUpperCase(), type]));
TYPES.set("LINEARRING", "LineString").set("GEOMCOLLECTION", "GeometryCollection");

const TAG = new RegExp(`\\s*(${[...TYPES.keys()].join("|")})\\s*(ZM|Z|M)?(?=[\\s(]|EMPTY)`, "iy");
const OPENING = new RegExp(`^${TAG.source}\\s*\\(`, "i");
const EMPTY = /\s*EMPTY\b/iy;
const NUMBER = /\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?![^\s,)])/iy;
const [OPEN, CLOSE, COMMA] = [/\s*\(/y, /\s*\)/y, /\s*,/y];

class WktParser {
  readonly assembler = new GeometryAssembler();
  readonly #text: string;
  #at = 0;
  /** Set by the tag M: the third number of a position is then a measure, which must not pass for a height. */
  #hasOnlyMeasures = false;

  constructor(text: string) {
    this.#text = text;
  }

  #accept(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  #refuse(expected: string): never {
    throw new FormatError(`expected ${expected}, not ${quote(this.#text.slice(this.#at).trimStart())}`);
  }

  #list<T>(readItem: () => T): T[] {
    const items: T[] = [];
    this.assembler.reserve(1);
    if (this.#accept(EMPTY)) return items;
    if (!this.#accept(OPEN)) this.#refuse("a bracket");
    do items.push(readItem());
    while (this.#accept(COMMA));
    if (!this.#accept(CLOSE)) this.#refuse("a comma or a closing bracket");
    return items;
  }

  #number(): number | undefined {
    const start = this.#at;
    return this.#accept(NUMBER) ? Number(this.#text.slice(start, this.#at)) : undefined;
  }

  readonly #position = (): Position => {
    this.assembler.reserve(1);
    const position = [this.#number() ?? this.#refuse("a number"), this.#number() ?? this.#refuse("a number")];
    for (let next = this.#number(); next !== undefined; next = this.#number()) {
      if (position.push(next) > 4) this.#refuse("a comma after at most four numbers");
    }
    return this.#hasOnlyMeasures ? position.slice(0, 2) : position;
  };

  /** @param implied - The type if the text names none, as within a MULTIPOLYGON. */
  geometry(implied: GeometryType = "Geometry"): Geometry {
    TAG.lastIndex = this.#at;
    const tag = TAG.exec(this.#text);
    this.#at += tag?.[0].length ?? 0;
    if (tag?.[2]) this.#hasOnlyMeasures = tag[2].toUpperCase() === "M";
    const type = TYPES.get(tag?.[1].toUpperCase() ?? "") ?? implied;
    if (type === "Point") {
      NUMBER.lastIndex = this.#at;
      const positions = !tag && NUMBER.test(this.#text) ? [this.#position()] : this.#list(this.#position);
      if (positions.length > 1) throw new FormatError("a point has several positions");
      return { type, coordinates: positions[0] ?? [] };
    }
    if (type === "LineString") return { type, coordinates: this.#list(this.#position) };
    if (type === "CircularString") return this.assembler.arcs(this.#list(this.#position));
    if (type === "Polygon" || type === "Triangle") {
      return { type: "Polygon", coordinates: this.#list(() => this.#list(this.#position)) };
    }
    const partType = PART_TYPES[type] ?? this.#refuse("a type of geometry");
    return this.assembler.join(
      type,
      this.#list(() => this.geometry(partType)),
    );
  }
}

export interface ParsedWkt {
  readonly geometry: Geometry | null;
  /** From PostGIS's `SRID=…;`. */
  readonly srid?: number;
  /** From GeoSPARQL's `<…>`. The geometry then has that system's official order of axes. */
  readonly uri?: string;
}

/** One geometry in WKT. If it has arcs, `listener` is told. */
export function parseWkt(source: string, listener?: { warn(message: string): void }): ParsedWkt {
  const [prefix, srid, uri] = /^\s*(?:SRID=(\d+);\s*|<([^<>\s]+)>\s*)?/i.exec(source) as RegExpExecArray;
  const text = source.slice(prefix.length).trimEnd();
  if (/^[a-z\s]+\sEMPTY$/i.test(text)) return { geometry: null };
  const end = endOfBrackets(text, 0);
  try {
    if (!OPENING.test(text))
      throw new FormatError("expected a type of geometry and a bracket, as in POINT (1 2)");
    if (end !== text.length)
      throw new FormatError(end < 0 ? "it is cut off" : "text follows its last bracket");
    const parser = new WktParser(text);
    const geometry = parser.geometry();
    if (parser.assembler.hasArcs) listener?.warn(CURVES_WARNING);
    return { geometry, srid: Number(srid) || undefined, uri };
  } catch (error) {
    throw error instanceof FormatError
      ? new FormatError(`broken WKT ${quote(text)}: ${error.message}`)
      : error;
  }
}
