import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { build } from "tsup";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../../../scripts/processes.mjs";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { FaceLookup, polygonize } from "../src/index.ts";
import { serveFaceLookup, WorkerFaceLookup } from "../src/worker.ts";

const line = (...coordinates) => ({ type: "LineString", coordinates });
const grid = [0, 1, 2, 3].flatMap((i) => [line([-1, i], [4, i]), line([i, -1], [i, 4])]);
const idsOf = (faces) => faces.map(({ id }) => id).sort();

describe("FaceLookup by id and box", () => {
  test.each([{}, { neighbors: true }, { blocks: true }, { limit: [0, 0, 2.5, 2] }])("with %j", (options) => {
    const lookup = new FaceLookup(grid, options);
    const { features } = polygonize(grid, options);
    expect(features.length).toBeGreaterThan(5);
    for (const face of features) expect(lookup.faceById(face.id)).toEqual(face);
    expect(lookup.faceById("none")).toBeNull();
    expect(idsOf(lookup.facesIn([0.2, 0.2, 1.2, 0.8]))).toEqual(
      idsOf([lookup.faceAt([0.5, 0.5]), lookup.faceAt([1.5, 0.5])]),
    );
  });

  test("they follow edits, and edits name the faces that they gave", () => {
    const lookup = new FaceLookup(grid);
    const box = [0.2, 0.2, 0.8, 0.8];
    const [{ id }] = lookup.facesIn(box);
    lookup.facesIn([2.2, 2.2, 2.8, 2.8]);
    const { key, changed } = lookup.add(line([0.5, 0], [0.5, 1]));
    expect([changed, lookup.faceById(id), lookup.facesIn(box).length]).toEqual([[id], null, 2]);
    lookup.remove(key);
    expect(idsOf(lookup.facesIn(box))).toEqual([id]);
    expect(new FaceLookup().facesIn(box)).toEqual([]);
    expect(() => lookup.facesIn([0, 1, 1, 0])).toThrow("expected [west, south, east, north]");
  });
});

describe("under node:worker_threads", () => {
  const outDir = scratchFolder();
  const start = () => new Worker(join(outDir, "faces.mjs"));

  beforeAll(() =>
    build({
      entry: { faces: join(import.meta.dirname, "browser/faces.worker.ts") },
      outDir,
      outExtension: () => ({ js: ".mjs" }),
      tsconfig: join(root, "tsconfig.json"),
      ...{ format: "esm", noExternal: [/./], splitting: false, config: false, silent: true },
    }),
  );

  test.each([
    ["objects", grid],
    ["a file", new Blob([JSON.stringify({ type: "GeometryCollection", geometries: grid })])],
  ])("a lookup of %s answers, refuses and closes", async (_, linework) => {
    const lookup = await WorkerFaceLookup.open(start(), linework);
    const face = await lookup.faceAt([0.5, 0.5]);
    expect(face.id).toBe(new FaceLookup(grid).faceAt([0.5, 0.5]).id);
    expect([await lookup.faceById(face.id), ...(await lookup.facesIn([0.2, 0.2, 0.8, 0.8]))]).toEqual([
      face,
      face,
    ]);
    await expect(lookup.remove(99)).rejects.toThrow("key is 99");
    lookup.close();
    await expect(lookup.faceAt([0.5, 0.5])).rejects.toThrow("the lookup is closed");
  });

  test.each([
    ["throw new Error('broken')", "broken"],
    ["process.exit(3)", "it exited with code 3"],
  ])("no call is left waiting after %s", async (script, message) => {
    await expect(WorkerFaceLookup.open(new Worker(script, { eval: true }), grid)).rejects.toThrow(message);
  });

  test("serving on the main thread is refused", () => {
    expect(serveFaceLookup).toThrow("must run in a worker");
  });
});
