import fc from "fast-check";
import { expect, test } from "vitest";
import { readLinework } from "../src/index.ts";
import { formatWkb, parseExtendedWkb, parseWkb } from "../src/well-known/wkb.ts";
import { formatWkt, parseWkt } from "../src/well-known/wkt.ts";
import { file } from "./files.ts";

const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const geometries = fc.constantFrom(2, 3).chain((length) => {
  const position = fc.array(number, { minLength: length, maxLength: length });
  const nested = (depth) => (depth ? fc.array(nested(depth - 1), { minLength: 1, maxLength: 3 }) : position);
  const depths = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };
  const simple = fc.oneof(
    ...Object.entries(depths).map(([type, depth]) =>
      nested(depth).map((coordinates) => ({ type, coordinates })),
    ),
  );
  const parts = fc.array(simple, { minLength: 1, maxLength: 3 });
  return fc.oneof(
    simple,
    parts.map((geometries) => ({ type: "GeometryCollection", geometries })),
  );
});

test("WKB and WKT read back exactly", () => {
  fc.assert(
    fc.property(geometries, (geometry) => {
      expect(parseWkb(formatWkb(geometry))).toEqual(geometry);
      expect(parseWkt(formatWkt(geometry)).geometry).toEqual(geometry);
    }),
    { seed: 1 },
  );
});

test("WKB is laid out as the standard says, and may be big-endian with PostGIS's flags", () => {
  const point = { type: "Point", coordinates: [1, 2] };
  expect(Buffer.from(formatWkb(point)).toString("hex")).toBe("0101000000000000000000f03f0000000000000040");
  const extended = Buffer.from("00a0000001000010e63ff000000000000040000000000000004008000000000000", "hex");
  expect(parseExtendedWkb(extended)).toEqual({ geometry: { ...point, coordinates: [1, 2, 3] }, srid: 4326 });
  expect(() => parseWkb(Buffer.from("0102000000ffffffff", "hex"))).toThrow("ends too soon");
});

test.each([
  ["multipoint (1 2, 3 4)", "MULTIPOINT((1 2),(3 4))"],
  ["POINTZ(1 2 3)", "POINT Z(1 2 3)"],
  ["MULTILINESTRING (EMPTY, (0 0, .5 1.))", "MULTILINESTRING((0 0,0.5 1))"],
  ["TIN (((0 0, 1 0, 0 1, 0 0)))", "MULTIPOLYGON(((0 0,1 0,0 1,0 0)))"],
  ["COMPOUNDCURVE ((0 0, 1 0), CIRCULARSTRING (1 0, 2 0, 3 0))", "LINESTRING(0 0,1 0,2 0,3 0)"],
])("%s is read", (text, plain) => {
  expect(formatWkt(parseWkt(text).geometry)).toBe(plain);
});

test("an arc becomes the same segments from either end, within the stated deviation", () => {
  const degrees = fc.uniqueArray(fc.nat(359), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(degrees, (angles) => {
      const controls = angles.map((angle) => [Math.cos, Math.sin].map((f) => 5e5 + 100 * f(angle / 57.3)));
      const [forth, back] = [controls, controls.toReversed()].map(
        (arc) => parseWkt(`CIRCULARSTRING(${arc.map((p) => p.join(" "))})`).geometry.coordinates,
      );
      expect(back.toReversed()).toEqual(forth);
      expect(forth).toEqual(expect.arrayContaining(controls));
      for (const [i, [x, y]] of forth.slice(1).entries()) {
        const radius = Math.hypot((x + forth[i][0]) / 2 - 5e5, (y + forth[i][1]) / 2 - 5e5);
        expect(Math.abs(radius - 100)).toBeLessThanOrEqual(0.01001);
      }
    }),
    { seed: 1 },
  );
  const [ring] = parseWkt("CURVEPOLYGON(CIRCULARSTRING(0 0, 2 0, 0 0))").geometry.coordinates;
  expect(Math.min(...ring.map(([, y]) => y))).toBeCloseTo(-1, 3);
  expect(Math.max(...ring.map(([, y]) => y))).toBeCloseTo(1, 3);
});

test("prose in a column of WKT is not called cut off", async () => {
  const read = (cell) => readLinework(file("a.csv", `wkt\n"LINESTRING (0 0, 1 1)"\n"${cell}"\n`));
  for (const cell of ["see the map", "Point of interest", "closed (since May) for works", "POINT EMPTY x"])
    await expect(read(cell)).rejects.toThrow("expected a type of geometry and a bracket");
  await expect(read("LINESTRING Z (0 0 0, 1")).rejects.toThrow("it is cut off");
});

test("a measure is not taken for a height", () => {
  const point = (type, ...ordinates) => {
    const bytes = Buffer.alloc(5 + 8 * ordinates.length, 1);
    bytes.writeUInt32LE(type, 1);
    for (const [i, value] of ordinates.entries()) bytes.writeDoubleLE(value, 5 + 8 * i);
    return parseWkb(bytes).coordinates;
  };
  for (const type of [2001, 0x40000001]) expect(point(type, 1, 2, 9)).toEqual([1, 2]);
  for (const type of [1001, 0x80000001]) expect(point(type, 1, 2, 3)).toEqual([1, 2, 3]);
  expect(point(3001, 1, 2, 3, 9)).toEqual([1, 2, 3, 9]);
  const ordinates = (text) => parseWkt(text).geometry.coordinates.flat(2);
  expect(ordinates("MULTILINESTRING M ((0 0 9, 1 2 9))")).toEqual([0, 0, 1, 2]);
  expect(ordinates("LINESTRINGM(0 0 9, 1 2 9)")).toEqual([0, 0, 1, 2]);
  expect(ordinates("LINESTRING ZM (0 0 3 9, 1 2 3 9)")).toEqual([0, 0, 3, 9, 1, 2, 3, 9]);
});
