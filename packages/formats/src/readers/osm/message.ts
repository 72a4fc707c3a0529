import { corrupt } from "../../errors.ts";

const [VARINT, FIXED_64, LENGTH_DELIMITED, FIXED_32] = [0, 1, 2, 5];
const NOTHING = new Uint8Array(0);

/** Steps through a protobuf message or a packed list. One cursor serves for many, so that a way needs no objects. */
export class Message {
  bytes: Uint8Array = NOTHING;
  at = 0;
  end = 0;
  /** Of the field that `next` found: its value, or the length of its bytes, which end at `at`. */
  value = 0;

  static of(bytes: Uint8Array): Message {
    return new Message().point(bytes, 0, bytes.length);
  }

  point(bytes: Uint8Array, at: number, end: number): this {
    this.bytes = bytes;
    this.at = at;
    this.end = end;
    return this;
  }

  /** Turns to the bytes of the field that `parent` is at. */
  enter(parent: Message): this {
    return this.point(parent.bytes, parent.at - parent.value, parent.at);
  }

  clear(): this {
    return this.point(NOTHING, 0, 0);
  }

  get hasMore(): boolean {
    return this.at < this.end;
  }

  get content(): Uint8Array {
    return this.bytes.subarray(this.at - this.value, this.at);
  }

  /** Exact up to 2^53 either way. Protobuf writes a negative number in ten bytes, as two's complement. */
  varint(): number {
    const { bytes } = this;
    const start = this.at;
    let at = start;
    let value = 0;
    let byte = 128;
    for (let shift = 0; byte > 127 && shift < 28; shift += 7) {
      byte = bytes[at++];
      value |= (byte & 127) << shift;
    }
    for (let scale = 2 ** 28; byte > 127 && at < start + 10; scale *= 128) {
      byte = bytes[at++];
      value += (byte & 127) * scale;
    }
    if (at > this.end || byte > 127) throw corrupt("a number runs past its message");
    this.at = at;
    if (at < start + 10) return value;
    let complement = 0;
    for (let i = 8; i >= 0; i--) complement = 128 * complement + (~bytes[start + i] & 127);
    return -complement - 1;
  }

  signed(): number {
    return unzigzag(this.varint());
  }

  /** Passes over the next field, and gives its number, or 0 at the end. Fields that are bytes have a negative number. */
  next(): number {
    while (this.at < this.end) {
      const tag = this.varint();
      const type = tag & 7;
      if (tag < 8 || tag >= 2 ** 31) throw corrupt("a field has no number");
      if (type === VARINT || type === LENGTH_DELIMITED) this.value = this.varint();
      else if (type === FIXED_64 || type === FIXED_32) this.value = type === FIXED_64 ? 8 : 4;
      else throw corrupt("a field has an unknown type");
      if (type === VARINT) return tag >> 3;
      this.at += this.value;
      if (this.value < 0 || this.at > this.end) throw corrupt("a field runs past its message");
      if (type === LENGTH_DELIMITED) return -(tag >> 3);
    }
    return 0;
  }
}

export function unzigzag(value: number): number {
  if (value < 2 ** 31) return (value >> 1) ^ -(value & 1);
  return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
}
