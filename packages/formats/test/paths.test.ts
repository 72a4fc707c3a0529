import { describe, expect, test } from "vitest";
import { readLinework, readPaths } from "../src/index.ts";
import { featuresOf, pathsOf } from "../src/internal.ts";
import { file, samples } from "./files.ts";

const flat = (geometry) => pathsOf(geometry).map((path) => path.map(([x, y]) => [x, y]));

describe("readPaths", () => {
  test.each(Object.keys(samples))("%s gives what readLinework gives", async (name) => {
    const { features, ...info } = await readLinework(file(name, samples[name]));
    const { paths, ...pathsInfo } = await readPaths(file(name, samples[name]));
    expect(pathsInfo).toEqual(info);
    expect(Array.from(featuresOf(paths), (f) => [f.id, f.properties ?? {}, flat(f.geometry)])).toEqual(
      features.map((f, i) => [f.id ?? i, f.properties, flat(f.geometry)]),
    );
    const bare = await readPaths(file(name, samples[name]), { attributes: false });
    expect(bare.paths).toEqual({ ...paths, attributes: undefined });
  });
});
