import { FormatError, quote } from "../errors.ts";
import { checkNesting, checkVertexCount, FEATURE_WEIGHT } from "../limits.ts";
import type { Reading } from "../reading.ts";
import { type Affine, compose, IDENTITY, STRIDE, transformed } from "./path.ts";
import { type DxfRecord, recordsOf } from "./records.ts";
import { planeOf, radians, type Shape, shapeOf } from "./shapes.ts";
import { unescaped } from "./text.ts";

export interface Entity {
  readonly type: string;
  readonly line: number;
  readonly layer: string;
  readonly handle?: string;
  /** Of an ATTRIB. */
  readonly tag?: string;
  /** The innermost block that it came from. */
  readonly block?: string;
  /** Or why it has none. */
  readonly shape: Shape | string;
  readonly insert?: Insert;
}

/** Copies of a block, in a grid. */
interface Insert {
  readonly key: string;
  readonly columns: number;
  readonly rows: number;
  place(column: number, row: number): Affine;
}

interface Block {
  readonly name: string;
  /** Takes its base point to the origin. */
  readonly shift: Affine;
  readonly entities: Entity[];
  /** In vertices, with the blocks that it inserts. */
  weight?: number;
}

function insertOf(record: DxfRecord): Insert {
  const angle = record.number(50, 0);
  // Quarter turns are exact, so that blocks which are laid side by side meet.
  const exact = (value: number) => (angle % 90 === 0 ? Math.round(value) : value);
  const [cos, sin] = [exact(Math.cos(radians(angle))), exact(Math.sin(radians(angle)))];
  const frame = compose(planeOf(record), [cos, sin, -sin, cos, ...record.point(10)]);
  const [scaleX, scaleY, stepX, stepY] = [41, 42, 44, 45].map((code) =>
    record.number(code, Number(code < 44)),
  );
  return {
    key: (record.text(2) ?? "").trim().toUpperCase(),
    columns: Math.max(1, Math.ceil(record.number(70, 1))),
    rows: Math.max(1, Math.ceil(record.number(71, 1))),
    place: (column, row) => compose(frame, [scaleX, 0, 0, scaleY, column * stepX, row * stepY]),
  };
}

function entityOf(record: DxfRecord, vertices: readonly DxfRecord[]): Entity {
  const isOnPaper = record.number(67, 0) === 1;
  const isInsert = record.type === "INSERT" && !isOnPaper;
  return {
    type: record.type,
    line: record.line,
    layer: unescaped(record.text(8)?.trim() || "0"),
    handle: record.text(5)?.trim(),
    tag: record.type === "ATTRIB" ? unescaped(record.text(2) ?? "") : undefined,
    shape: isOnPaper ? "in paper space" : isInsert ? "a block of another file" : shapeOf(record, vertices),
    insert: isInsert ? insertOf(record) : undefined,
  };
}

const ownWeight = ({ shape }: Entity): number =>
  FEATURE_WEIGHT +
  (typeof shape === "string" ? 0 : shape.paths.reduce((n, path) => n + path.length / STRIDE, 0));

const EXTERNAL = 4;

/** The entities of a file and its blocks. */
export class Drawing {
  readonly #entities: Entity[] = [];
  /** Null for a block that stands in another file. */
  readonly #blocks = new Map<string, Block | null>();
  /** Where entities go, if the records at hand are entities. */
  #target?: Entity[];
  #polyline?: DxfRecord[];
  #weight = 0;

  static async read(reading: Reading): Promise<Drawing> {
    const drawing = new Drawing();
    for await (const records of recordsOf(reading)) {
      for (const record of records) {
        const isVertex = record.type === "VERTEX";
        const polyline = isVertex ? undefined : drawing.#polyline;
        if (polyline) reading.at(polyline[0].line, () => drawing.#add(polyline[0], polyline.slice(1)));
        reading.at(record.line, () => drawing.#take(record));
      }
    }
    return drawing;
  }

  /** Every entity in its place in the drawing, with blocks replaced by their content. */
  placed(): Entity[] {
    checkVertexCount("the drawing with its blocks", this.#weigh(this.#entities, 0));
    const placed: Entity[] = [];
    for (const entity of this.#entities) this.#place(entity, IDENTITY, placed);
    return placed;
  }

  #take(record: DxfRecord): void {
    const { type } = record;
    if (type === "SECTION")
      this.#target = /ENTITIES/i.test(record.text(2) ?? "") ? this.#entities : undefined;
    else if (type === "ENDSEC" || type === "ENDBLK") this.#target = undefined;
    else if (type === "BLOCK") {
      const name = record.text(2)?.trim() ?? "";
      const shift: Affine = [1, 0, 0, 1, -record.number(10, 0), -record.number(20, 0)];
      this.#target = [];
      const block = { name: unescaped(name), shift, entities: this.#target };
      this.#blocks.set(name.toUpperCase(), record.number(70, 0) & EXTERNAL ? null : block);
    } else if (!this.#target || type === "SEQEND" || type === "ATTDEF") return;
    else if (type === "POLYLINE") this.#polyline = [record];
    else if (type !== "VERTEX") this.#add(record, []);
    else if (this.#polyline) checkVertexCount("the entity", FEATURE_WEIGHT * this.#polyline.push(record));
    else throw new FormatError("a VERTEX stands outside a POLYLINE");
  }

  #add(record: DxfRecord, vertices: readonly DxfRecord[]): void {
    const entity = entityOf(record, vertices);
    this.#weight += ownWeight(entity);
    checkVertexCount("the drawing", this.#weight);
    this.#target?.push(entity);
    this.#polyline = undefined;
  }

  #blockOf({ insert, line }: Entity): Block | null {
    const block = insert ? this.#blocks.get(insert.key) : null;
    if (block === undefined)
      throw new FormatError(`line ${line}: there is no block ${quote(insert?.key ?? "")}`);
    return block;
  }

  #weigh(entities: readonly Entity[], depth: number): number {
    checkNesting("a block holds itself, or", depth);
    let weight = 0;
    for (const entity of entities) {
      const block = this.#blockOf(entity);
      if (block) block.weight ??= this.#weigh(block.entities, depth + 1);
      const copies = entity.insert ? entity.insert.columns * entity.insert.rows : 0;
      weight += ownWeight(entity) + copies * (1 + (block?.weight ?? 0));
    }
    return weight;
  }

  #place(entity: Entity, matrix: Affine, placed: Entity[], depth = 0): void {
    checkNesting("a block", depth);
    const { insert, shape } = entity;
    const block = this.#blockOf(entity);
    if (!block || !insert) {
      const paths = typeof shape === "string" ? [] : shape.paths.map((path) => transformed(path, matrix));
      placed.push(typeof shape === "string" ? entity : { ...entity, shape: { ...shape, paths } });
      return;
    }
    for (let copy = 0; copy < insert.columns * insert.rows; copy++) {
      const own = insert.place(copy % insert.columns, Math.floor(copy / insert.columns));
      const inner = compose(matrix, compose(own, block.shift));
      for (const member of block.entities) {
        // Within a block, layer 0 stands for the layer of the INSERT.
        const layer = member.layer === "0" ? entity.layer : member.layer;
        this.#place({ ...member, layer, handle: entity.handle, block: block.name }, inner, placed, depth + 1);
      }
    }
  }
}
