import { linkSync, lstatSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { samples, shapefile, UTM_32N } from "../../formats/test/files.ts";
import manifest from "../package.json";
import { collection, grid, line, workspace } from "./support.ts";

const roads = { "roads.geojson": collection(grid(2), { credit: "© Surveyors" }) };
const TABLE = "name;lat;lon\n=cmd();43,0005;7,0005\nB;43,0005;7,001\nC;44;8\nD;;\nE;43,0006;7,0004\n";
/** A square of 100 m in UTM zone 32, round 9.0006° E, 42.0004° N. */
const corners = [
  [0, 0],
  [100, 0],
  [100, 100],
  [0, 100],
  [0, 0],
].map(([x, y]) => [500000 + x, 4649776 + y]);
const utm = shapefile(
  [0, 1, 2, 3].map((i) => corners.slice(i, i + 2)),
  UTM_32N,
);

describe("at", () => {
  test("writes faces, a row for every row, and a picture, in one run", async () => {
    const { manyfaces, read } = workspace({ ...roads, "shops.csv": TABLE });
    const { code, stdout, stderr } = await manyfaces(
      "at roads.geojson --points shops.csv --point-properties -o new/a.geojson -o a.csv -o a.svg",
    );
    expect([code, stdout]).toEqual([0, ""]);
    const [face, ...others] = JSON.parse(read("new/a.geojson")).features;
    expect([face.properties.pointIndices, face.properties.pointProperties[1].name, others]).toEqual([
      [0, 4],
      "E",
      [],
    ]);
    const found = `face,${face.id},${face.properties.area},"Street 0; Avenue 1; Street 1; Avenue 0"`;
    expect(read("a.csv").split("\n")).toEqual([
      "\ufeffname,lat,lon,status,face_id,area,streets",
      `'=cmd(),"43,0005","7,0005",${found}`,
      'B,"43,0005","7,001",line,,,',
      "C,44,8,outside,,,",
      "D,,,unusable,,,",
      `E,"43,0006","7,0004",${found}`,
      "",
    ]);
    expect(read("a.svg")).toContain("© Surveyors");
    expect(stderr).toContain("cannot use 1 × no coordinates (row 5)");
    expect(stderr).toMatch(
      /Linework +6 segments.*\nPoints +5: 2 in faces, 1 on lines, 1 outside, 1 unusable\nFaces +1; 0 gaps closed\nWrote.*\nTime/,
    );
  });

  test("gives the same bytes by every algorithm, and another sample for another seed", async () => {
    const { manyfaces } = workspace(roads);
    const sample = async (flags) => (await manyfaces(`at roads.geojson --sample 20 ${flags}`)).stdout;
    const usual = await sample("");
    expect(JSON.parse(usual).features).toHaveLength(4);
    for (const name of ["walk", "arrangement", "cutting", "random-cutting"])
      expect(await sample(`--algorithm ${name}`)).toBe(usual);
    expect(await sample("--seed 2")).not.toBe(usual);
  });

  test("--lines extends the segments, and frames an unbounded face", async () => {
    const stubs = [
      [
        [0, 0],
        [1, 0],
      ],
      [
        [0, 1],
        [0, 2],
      ],
      [
        [3, 1],
        [2, 2],
      ],
    ].map((path) => line("", path));
    const { manyfaces } = workspace({ "a.geojson": collection(stubs) });
    const { features, stderr } = await manyfaces(
      "at a.geojson --lines --planar --algorithm scan --point 1,1 --point -1,-1 --point 9,0",
    );
    expect(features.map(({ properties }) => [properties.bounded, properties.area])).toEqual([
      [true, 8],
      [false, null],
    ]);
    expect(features[0].geometry.coordinates).toEqual([
      [
        [0, 0],
        [4, 0],
        [0, 4],
        [0, 0],
      ],
    ]);
    expect(stderr).toContain("1 on lines");
  });

  test("points out swapped coordinates", async () => {
    const { manyfaces } = workspace({ ...roads, "a.csv": "lon,lat\n43.0005,7.0005\n" });
    expect((await manyfaces("at roads.geojson --points a.csv")).stderr).toContain("swapped?");
    const { stderr, features } = await manyfaces(
      "at roads.geojson --points a.csv --x-column lat --y-column lon -q",
    );
    expect([stderr, features.length]).toEqual(["", 1]);
  });
});

describe("all", () => {
  test.each(Object.keys(samples))("finds the block in %s", async (name) => {
    const { features } = await workspace({ [name]: samples[name] }).manyfaces(`all ${name}`);
    expect(features.map(({ properties }) => Math.round(properties.area / 1000))).toEqual([950]);
  });

  const bridge = line(
    "Bridge",
    [
      [7.0005, 43],
      [7.0005, 43.001],
    ],
    { bridge: "yes", ref: "B1" },
  );
  const stub = line("Stub", [
    [7.0015, 43],
    [7.0015, 43.00099],
  ]);
  const town = {
    "town.geojson": collection([...grid(2), bridge, stub]),
    "ward.wkt": "POLYGON ((7 43, 7.001 43, 7.001 43.002, 7 43.002, 7 43))",
  };

  test.each([
    ["", 5],
    ["--ground-only", 4],
    ["--tolerance 2", 6],
    ["--min-area 5000", 3],
    ["--min-width 60", 3],
    ["--where !bridge --where name!=Stub", 4],
    ["--limit 7,43,7.001,43.001", 2],
    ["--limit ward.wkt", 3],
  ])("with '%s' finds %i faces", async (flags, count) => {
    expect((await workspace(town).manyfaces(`all town.geojson ${flags}`)).features).toHaveLength(count);
  });

  test("adds properties on request", async () => {
    const { manyfaces } = workspace(town);
    const keys = async (flags) =>
      Object.keys((await manyfaces(`all town.geojson ${flags}`)).features[0].properties).sort();
    expect(await keys("")).toEqual(["area", "perimeter"]);
    expect(await keys("--boundary --inner-edges --connectors --neighbors")).toEqual([
      "area",
      "boundary",
      "connectors",
      "innerEdges",
      "neighbors",
      "perimeter",
    ]);
    expect((await manyfaces("all town.geojson --line-properties ref")).stdout).toContain(
      '{"name":"Bridge","ref":"B1"}',
    );
    expect((await manyfaces("all town.geojson --name-field highway --format csv")).stdout).toContain(
      '"residential; primary"',
    );
    expect((await manyfaces("all town.geojson --where !brigde")).stderr).toContain(
      'has the attribute "brigde"',
    );
  });

  test("gaps finds the loose end, and the leak beside a point", async () => {
    const { manyfaces } = workspace(town);
    for (const flags of ["--max-width 2", "--point 7.0012,43.0005 --max-width 2"]) {
      const { features } = await manyfaces(`gaps town.geojson ${flags}`);
      expect(features.map(({ properties }) => properties.width)).toEqual([expect.closeTo(1.11, 2)]);
    }
  });
});

describe("coordinate systems", () => {
  test("points are brought to the linework, and GeoJSON goes out in lon/lat unless told otherwise", async () => {
    const { manyfaces } = workspace({ ...utm, "a.csv": "lon,lat\n9.0006,42.0004\n" });
    const [face] = (await manyfaces("at roads.shp --points a.csv")).features;
    expect([face.properties.area, face.geometry.coordinates[0][0]]).toEqual([
      10000,
      [expect.closeTo(9, 5), expect.closeTo(42, 5)],
    ]);
    const own = await manyfaces("at roads.shp --point 500050,4649800 --to-crs source");
    expect([own.features[0].geometry.coordinates, JSON.parse(own.stdout).crs.properties.name]).toEqual([
      [corners],
      UTM_32N,
    ]);
  });

  test("projected points find their face in lon/lat linework", async () => {
    const { manyfaces } = workspace({ ...roads, "a.wkt": "SRID=3857;POINT (779292 5312048)" });
    expect((await manyfaces("at roads.geojson --points a.wkt")).features).toHaveLength(1);
  });

  test("files in different systems are joined, and dangles are converted with their face", async () => {
    const river = collection([
      line("River", [
        [9.0006, 41.9],
        [9.0006, 42.1],
      ]),
      line("Creek", [
        [9.0006, 42.0004],
        [9.0008, 42.0004],
      ]),
    ]);
    const { features } = await workspace({ ...utm, "river.geojson": river }).manyfaces(
      "all roads.shp river.geojson --inner-edges",
    );
    const [dangle] = features.flatMap(({ properties }) => properties.innerEdges);
    expect([features.length, dangle.id, dangle.coordinates[0][1]]).toEqual([
      2,
      "river.geojson#1",
      expect.closeTo(42.0004, 6),
    ]);
  });

  test("a face that straddles 180° only once it is in lon/lat is cut there, with its hole", async () => {
    const ring = (r) =>
      `(${[
        [-r, -r],
        [r, -r],
        [r, r],
        [-r, r],
        [-r, -r],
      ].map(([x, y]) => `${819000 + x} ${8140000 + y}`)})`;
    const { features } = await workspace({
      "a.wkt": `SRID=32760;POLYGON (${ring(9000)}, ${ring(100)})`,
    }).manyfaces("all a.wkt");
    expect(
      features.map(({ geometry }) => [geometry.type, geometry.coordinates.map((part) => part.length).sort()]),
    ).toEqual([
      ["MultiPolygon", [1, 2]],
      ["Polygon", [5]],
    ]);
  });

  test("an unknown system is said and never guessed", async () => {
    const { "roads.prj": _, ...bare } = utm;
    const { manyfaces } = workspace({ ...bare, ...roads, "a.csv": "lon,lat\n9.0006,42.0004\n" });
    const { features, stderr } = await manyfaces("all roads.shp");
    expect([features[0].geometry.coordinates, stderr]).toEqual([
      [corners],
      expect.stringContaining("states no coordinate system"),
    ]);
    for (const command of [
      "at roads.shp --points a.csv",
      "all roads.shp roads.geojson",
      "all roads.shp --to-crs lonlat",
    ]) {
      expect(await manyfaces(command)).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/error: .*--crs\n$/),
      });
    }
    expect((await manyfaces("at roads.shp --points a.csv --crs EPSG:32632")).features).toHaveLength(1);
    expect((await manyfaces("at roads.shp --point 9.0006,42.0004 --crs EPSG:32632")).stderr).toContain(
      "--points-crs lonlat",
    );
  });
});

describe("mistakes", () => {
  const files = {
    ...roads,
    ...utm,
    "cut.geojson": roads["roads.geojson"].slice(0, -2),
    "odd.csv": "x;y\n1,234;5,678\n",
    "old.geojson": "old",
  };

  test.each([
    ["all", 2, "missing required argument"],
    ["all roads.geojson --tolerence 1", 2, "unknown option"],
    ["all roads.geojson --tolerance 2m", 2, "with no unit"],
    ["all roads.geojson --limit 1,2,3", 2, "WEST,SOUTH,EAST,NORTH"],
    ["all roads.geojson --where a=", 2, "expected a value"],
    ["all roads.geojson --crs EPSG:1", 2, "is not known"],
    ["all roads.geojson -o a.dwg", 2, "end the name in"],
    ["all roads.geojson -o a.csv -o ./a.csv", 2, "twice"],
    ["all roads.geojson -o ./roads.geojson", 2, "would replace an input"],
    ["all roads.shp -o roads.dbf --format csv", 2, "would replace an input"],
    ["at roads.geojson --points odd.csv -o odd.csv", 2, "would replace an input"],
    ["at roads.geojson", 2, "--sample N"],
    ["at roads.geojson --point 1", 2, "Expected X,Y"],
    ["at roads.geojson --point 1,2 --sample 3", 2, "cannot be used with"],
    ["at roads.geojson --sample 3 --algorithm scan", 2, "without --lines"],
    ["at - --points -", 2, "only one input"],
    ["all nowhere.geojson", 1, "nowhere.geojson: no such file"],
    ["all .", 1, "this is a folder"],
    ["all cut.geojson -o old.geojson", 1, "cut.geojson: the file is cut off"],
    ["convert roads.geojson cut.geojson -o old.geojson", 1, "cut.geojson: the file is cut off"],
    ["all roads.geojson -o odd.csv/a.csv", 1, "not a folder"],
    ["all roads.geojson --where highway=none", 1, "leaves out all 6 features"],
    [
      "at roads.geojson --points odd.csv",
      1,
      'row 2: "1,234" may mean 1234 or 1.234; settle it with --decimal',
    ],
  ])("%s exits with %i, and changes nothing", async (command, code, message) => {
    const { manyfaces, list, read } = workspace(files);
    const result = await manyfaces(command);
    expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
    expect(result.stderr).toMatch(/^error: .*\n(\(Did you mean.*\n)?$/);
    expect([list(), read("old.geojson")]).toEqual([Object.keys(files).sort(), "old"]);
  });

  test("links do not hide an input, and an output keeps its link and its permissions", async () => {
    const { manyfaces, root, read } = workspace(roads);
    const path = (name) => join(root, name);
    linkSync(path("roads.geojson"), path("hard.geojson"));
    expect((await manyfaces("all roads.geojson -o hard.geojson")).code).toBe(2);
    writeFileSync(path("private.geojson"), "", { mode: 0o600 });
    symlinkSync("private.geojson", path("link.geojson"));
    await manyfaces("all roads.geojson -o link.geojson");
    expect([
      lstatSync(path("link.geojson")).isSymbolicLink(),
      statSync(path("private.geojson")).mode & 0o777,
    ]).toEqual([true, 0o600]);
    expect(JSON.parse(read("private.geojson")).features).toHaveLength(4);
  });
});

test("--version and --help answer on standard output", async () => {
  const { manyfaces } = workspace();
  expect(await manyfaces("--version")).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
  for (const command of ["", "at", "all", "gaps", "convert"]) {
    expect(await manyfaces(`${command} --help`)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Examples:\n  manyfaces"),
    });
  }
});

test("a polygon that the file has cut at 180° is one face, as in the library", async () => {
  const half = (west, east) => [
    [
      [west, 10],
      [east, 10],
      [east, 11],
      [west, 11],
      [west, 10],
    ],
  ];
  const cut = { type: "MultiPolygon", coordinates: [half(179, 180), half(-180, -179)] };
  const { features } = await workspace({ "cut.geojson": JSON.stringify(cut) }).manyfaces("all cut.geojson");
  expect(features.map(({ geometry }) => geometry.coordinates.length)).toEqual([2]);
});
