import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { run } from "../src/index.ts";

export const line = (name, coordinates, properties = {}) => ({
  type: "Feature",
  properties: { name, ...properties },
  geometry: { type: "LineString", coordinates },
});

export const collection = (features, members = {}) =>
  JSON.stringify({ type: "FeatureCollection", ...members, features });

/** Streets that cross without nodes and enclose `size` by `size` blocks. `place` gives the position of a corner. */
export function grid(size, place = (i, j) => [7 + i / 1000, 43 + j / 1000]) {
  return Array.from({ length: size + 1 }, (_, i) => [
    line(`Avenue ${i}`, [place(i, -0.25), place(i, size + 0.25)], { highway: "primary" }),
    line(`Street ${i}`, [place(-0.25, i), place(size + 0.25, i)], { highway: "residential" }),
  ]).flat();
}

/** A folder with these files in it, which goes when the test ends. */
export function workspace(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "manyfaces-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);

  /** Runs the command in this process and this folder. Arguments are split at spaces, except those in `rest`. */
  async function manyfaces(command, ...rest) {
    const written = { stdout: [], stderr: [] };
    const spies = Object.entries(written).map(([name, chunks]) =>
      vi.spyOn(process[name], "write").mockImplementation((chunk, done) => {
        chunks.push(Buffer.from(chunk));
        done?.();
        return true;
      }),
    );
    const before = process.cwd();
    process.chdir(root);
    try {
      const code = await run([...command.split(" ").filter(Boolean), ...rest]);
      const [stdout, stderr] = Object.values(written).map((chunks) => String(Buffer.concat(chunks)));
      return {
        code,
        stdout,
        stderr,
        features: stdout.startsWith('{"type":"FeatureCollection"') ? JSON.parse(stdout).features : undefined,
      };
    } finally {
      process.chdir(before);
      for (const spy of spies) spy.mockRestore();
    }
  }
  return {
    root,
    manyfaces,
    read: (name) => readFileSync(join(root, name), "utf8"),
    list: () => readdirSync(root).sort(),
  };
}
