import { corrupt } from "../../errors.ts";
import { shortAscii } from "../../input/text.ts";
import { Message, unzigzag } from "./message.ts";

export type Tags = Record<string, string>;

/** Positions are in nanodegrees. `tags` is there if the node has any and they were asked for. */
type NodeVisitor = (id: number, lon: number, lat: number, tags?: Tags) => void;

/** The fields of a group of elements, as `Message.next` gives them. */
const [NODE, DENSE_NODES, WAY, RELATION] = [-1, -2, -3, -4];
const decoder = new TextDecoder();

/** A way, a relation or a node that is not dense: its id, and its packed lists, which can be read once. */
export class Element {
  id = 0;
  readonly keys = new Message();
  readonly values = new Message();
  /** Fields 8 to 10: a way's nodes, latitudes and longitudes, or a relation's roles, members and their types. */
  readonly lists = [new Message(), new Message(), new Message()] as const;
  /** Fields 8 and 9 of a node. */
  readonly position = [0, 0];
  readonly #fields = new Message();

  enter(group: Message): this {
    const fields = this.#fields.enter(group);
    this.keys.clear();
    this.values.clear();
    for (const list of this.lists) list.clear();
    for (let field = fields.next(); field; field = fields.next()) {
      if (field === 1) this.id = fields.value;
      else if (field === -2) this.keys.enter(fields);
      else if (field === -3) this.values.enter(fields);
      else if (field <= -8 && field >= -10) this.lists[-field - 8].enter(fields);
      else if (field === 8 || field === 9) this.position[field - 8] = unzigzag(fields.value);
    }
    return this;
  }
}

/** One block of nodes, ways or relations. Nothing is decoded until it is asked for. */
export class DataBlock {
  readonly #content: Uint8Array;
  readonly #groups: Message[] = [];
  /** Where each string starts and ends. */
  readonly #bounds: number[] = [];
  readonly #strings: (string | undefined)[];
  #granularity = 100;
  #lonOffset = 0;
  #latOffset = 0;

  constructor(content: Uint8Array) {
    this.#content = content;
    const block = Message.of(content);
    for (let field = block.next(); field; field = block.next()) {
      if (field === -1) {
        for (const table = new Message().enter(block); table.next() === -1; )
          this.#bounds.push(table.at - table.value, table.at);
      } else if (field === -2 && this.#groups.push(new Message().enter(block)) > 1e5)
        throw corrupt("a block has too many groups");
      else if (field === 17) this.#granularity = block.value;
      else if (field === 19) this.#latOffset = block.value;
      else if (field === 20) this.#lonOffset = block.value;
    }
    this.#strings = new Array(this.#bounds.length / 2).fill(undefined);
  }

  lon(stored: number): number {
    return this.#lonOffset + this.#granularity * stored;
  }

  lat(stored: number): number {
    return this.#latOffset + this.#granularity * stored;
  }

  text(index: number): string {
    let text = this.#strings[index];
    if (text !== undefined) return text;
    const [start, end] = [this.#bounds[2 * index], this.#bounds[2 * index + 1]];
    if (end === undefined) throw corrupt("a tag is not among its block's strings");
    text = shortAscii(this.#content, start, end) ?? decoder.decode(this.#content.subarray(start, end));
    this.#strings[index] = text;
    return text;
  }

  /** The value of the first of an element's tags that has one of these keys. */
  find({ keys, values }: Element, wanted: readonly string[]): string | undefined {
    const [keysAt, valuesAt] = [keys.at, values.at];
    let found: string | undefined;
    while (keys.hasMore && found === undefined) {
      const value = values.varint();
      if (wanted.includes(this.text(keys.varint()))) found = this.text(value);
    }
    keys.at = keysAt;
    values.at = valuesAt;
    return found;
  }

  /** Uses up the element's keys and values. */
  tags({ keys, values }: Element): Tags {
    const tags: Tags = {};
    while (keys.hasMore) tags[this.text(keys.varint())] = this.text(values.varint());
    return tags;
  }

  #visit(visit: (kind: number, group: Message) => void): void {
    for (const { bytes, at, end } of this.#groups) {
      const group = new Message().point(bytes, at, end);
      for (let kind = group.next(); kind; kind = group.next()) visit(kind, group);
    }
  }

  get hasWays(): boolean {
    let found = false;
    this.#visit((kind) => {
      found ||= kind === WAY;
    });
    return found;
  }

  /** The element that is handed over is used again for the next. */
  visit(what: "ways" | "relations", visit: (element: Element) => void): void {
    const element = new Element();
    const wanted = what === "ways" ? WAY : RELATION;
    this.#visit((kind, group) => kind === wanted && visit(element.enter(group)));
  }

  visitNodes(visit: NodeVisitor, withTags: boolean): void {
    const node = new Element();
    this.#visit((kind, group) => {
      if (kind === DENSE_NODES) this.#visitDense(new Message().enter(group), visit, withTags);
      if (kind !== NODE) return;
      const { id, position, keys } = node.enter(group);
      visit(
        unzigzag(id),
        this.lon(position[1]),
        this.lat(position[0]),
        withTags && keys.hasMore ? this.tags(node) : undefined,
      );
    });
  }

  #visitDense(dense: Message, visit: NodeVisitor, withTags: boolean): void {
    const [ids, lats, lons, pairs] = [new Message(), new Message(), new Message(), new Message()];
    for (let field = dense.next(); field; field = dense.next()) {
      if (field === -1) ids.enter(dense);
      else if (field === -8) lats.enter(dense);
      else if (field === -9) lons.enter(dense);
      else if (field === -10 && withTags) pairs.enter(dense);
    }
    for (let id = 0, lon = 0, lat = 0; ids.hasMore; ) {
      id += ids.signed();
      lon += lons.signed();
      lat += lats.signed();
      let tags: Tags | undefined;
      // Keys and values alternate, and a zero ends each node's.
      for (let key = pairs.hasMore ? pairs.varint() : 0; key; key = pairs.varint()) {
        tags ??= {};
        tags[this.text(key)] = this.text(pairs.varint());
      }
      visit(id, this.lon(lon), this.lat(lat), tags);
    }
    if (lats.hasMore || lons.hasMore) throw corrupt("a position has no node");
  }
}
