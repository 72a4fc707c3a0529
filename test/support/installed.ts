import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/processes.mjs";
import { runIn } from "./scratch.ts";

/** Four streets that cross without nodes, around one block of area 4. */
const streets = {
  type: "MultiLineString",
  coordinates: [1, 3].flatMap((at) => [
    [
      [0, at],
      [4, at],
    ],
    [
      [at, 0],
      [at, 4],
    ],
  ]),
};

/** Makes a new project, and installs into it as a user would. */
export async function installInto(project: string, sources: string[]): Promise<void> {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  writeFileSync(join(project, "streets.json"), JSON.stringify(streets));
  await runIn(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...sources);
}

/** Tests the main job in a project, where `gis` names the entry with `facesAt` and `others` all else to load. */
export function testMainJob(project: string, gis: string, others: string[]): void {
  const node = (...args: string[]) => runIn(project, process.execPath, ...args);
  const job = `facesAt([2, 2], ${JSON.stringify(streets)}, { planar: true }).features[0].properties.area`;

  test("the main job runs through import", async () => {
    const script = `import { facesAt } from "${gis}"; console.log(String(${job}));`;
    expect(await node("--input-type=module", "-e", script)).toBe("4\n");
  });

  test("the main job runs through require(), which loads every other entry too", async () => {
    const script = `${JSON.stringify(others)}.forEach((entry) => require(entry));
      const { facesAt } = require("${gis}"); console.log(String(${job}));`;
    expect(await node("--input-type=commonjs", "-e", script)).toBe("4\n");
  });

  test("the main job runs through the command", async () => {
    const manyfaces = (...args: string[]) =>
      runIn(project, join(project, "node_modules/.bin/manyfaces"), ...args);
    await manyfaces("convert", "streets.json", "-o", "streets.fgb");
    const { features } = JSON.parse(await manyfaces("at", "streets.fgb", "--point", "2,2", "--planar"));
    expect(features.map((face) => face.properties.area)).toEqual([4]);
    expect(await manyfaces("--version")).toMatch(/^\d+\.\d+\.\d+/);
  });

  test("TypeScript sees the types", async () => {
    const source = `import { facesAt } from "${gis}";
      const area = ${job};
      export const isNumber: 0 extends 1 & typeof area ? never : number = area;`;
    writeFileSync(join(project, "job.ts"), source);
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    expect(
      await node(tsc, "--noEmit", "--strict", "--skipDefaultLibCheck", "--module", "nodenext", "job.ts"),
    ).toBe("");
  });
}
