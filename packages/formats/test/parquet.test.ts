import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { openGeoParquet, parseCrs, readLinework, reproject } from "../src/index.ts";
import { formatWkb } from "../src/well-known/wkb.ts";
import { features, file, fixture, UTM_32N, written } from "./files.ts";

const rangesOf = (data, reads = []) => ({
  name: "a.parquet",
  size: data.length,
  async read(offset, length) {
    reads.push(length);
    return data.subarray(offset, offset + length);
  },
});

async function inBox(source, box) {
  const found = [];
  for await (const feature of source.featuresIn(box)) found.push(feature);
  return found;
}

test.each(["zstd", "geoarrow", "native"])(
  "GDAL's %s.parquet gives a box from one of its row groups",
  async (name) => {
    const data = fixture(`${name}.parquet`).data;
    const source = await openGeoParquet(rangesOf(data));
    const before = source.bytesRead;
    expect([await inBox(source, [8, 44, 9, 45]), source.bytesRead]).toEqual([[], before]);
    const box = [7.424, 43.739, 7.426, 43.741];
    const { features: all } = await readLinework(file("a", data));
    expect(await inBox(source, box)).toEqual([all[2]]);
    expect((await readLinework(file("a", data), { box })).features).toEqual([all[2]]);
  },
);

test("a large file is written in spatial order, streamed by row group, and read in part by box", async () => {
  const items = Array.from({ length: 70_000 }, (_, id) => {
    const [x, y] = [(id * 7919) % 265, (Math.floor(id / 265) * 101) % 265];
    return {
      id,
      properties: {},
      geometry: {
        type: "LineString",
        coordinates: [
          [x / 10, y / 10],
          [x / 10, y / 10 + 0.01],
        ],
      },
    };
  });
  const data = await written(items, { format: "parquet" });
  const source = await openGeoParquet(rangesOf(data));
  const isInCorner = ({ geometry }) => geometry.coordinates[0].every((value) => value <= 1);
  const ids = (found) => found.map(({ id }) => id).sort();
  expect(ids(await inBox(source, [0, 0, 1, 1]))).toEqual(ids(items.filter(isInCorner)));
  expect(source.bytesRead).toBeLessThan(data.length / 2);

  const reads = [];
  async function* onlyHead() {
    yield data.subarray(0, 100);
    throw new Error("the stream was read on");
  }
  const dataset = await readLinework({
    name: "a",
    data: onlyHead(),
    ranges: async () => rangesOf(data, reads),
  });
  expect([dataset.features.length, Math.max(...reads) < data.length / 3]).toEqual([items.length, true]);
});

function parquetWith(columns, column) {
  const geo = { primary_column: "geometry", columns: { geometry: { encoding: "WKB", ...column } } };
  const geometry = { name: "geometry", type: "BYTE_ARRAY", data: [formatWkb(features[0].geometry)] };
  const kvMetadata = column && [{ key: "geo", value: JSON.stringify(geo) }];
  return file("a.parquet", parquetWriteBuffer({ columnData: [...columns, geometry], kvMetadata }));
}

test("values come as JSON can hold them, and Overture's names name the street", async () => {
  const columns = [
    { name: "small", type: "INT64", data: [5n] },
    { name: "large", type: "INT64", data: [2n ** 60n + 1n] },
    { name: "time", type: "TIMESTAMP", data: [new Date(0)] },
    { name: "names", type: "JSON", data: [{ primary: "Via Roma" }] },
  ];
  expect((await readLinework(parquetWith(columns, {}))).features[0].properties).toEqual({
    small: 5,
    large: "1152921504606846977",
    time: "1970-01-01T00:00:00.000Z",
    names: { primary: "Via Roma" },
    name: "Via Roma",
  });
});

test("a system that is left out is lon/lat, but null or no metadata at all is unknown", async () => {
  const kinds = [{}, { crs: null }, undefined].map(
    async (column) => (await readLinework(parquetWith([], column))).crs.kind,
  );
  expect(await Promise.all(kinds)).toEqual(["geographic", "unknown", "unknown"]);
  await expect(openGeoParquet(rangesOf(parquetWith([], {}).data))).rejects.toThrow("state no boxes");
});

test("a system without a code keeps its meaning as PROJJSON", async () => {
  const { crs } = await readLinework(
    file("a", await written(features, { format: "parquet", crs: await parseCrs(UTM_32N) })),
  );
  const point = { type: "Feature", properties: {}, geometry: { type: "Point", coordinates: [500000, 0] } };
  const [{ geometry }] = await reproject([point], crs, await parseCrs("lonlat"));
  expect([crs.code, ...geometry.coordinates]).toEqual([
    undefined,
    expect.closeTo(9, 9),
    expect.closeTo(0, 9),
  ]);
});

test("a run of 2 billion values in a page of 40 is refused at once", async () => {
  const data = Array.from({ length: 40 }, () => formatWkb(features[0].geometry));
  const columnData = [{ name: "geometry", type: "BYTE_ARRAY", data, encoding: "PLAIN", statistics: false }];
  const bytes = Buffer.from(parquetWriteBuffer({ columnData, codec: "UNCOMPRESSED" }));
  expect((await readLinework(file("a", bytes))).features).toHaveLength(40);
  // The two bytes before the first value's length say that none of the 40 is null.
  bytes.set([0xfe, 0xff, 0xff, 0xff, 0x0f], bytes.indexOf(data[0]) - 6);
  await expect(readLinework(file("a", bytes))).rejects.toThrow("a run is longer than its page");
});
