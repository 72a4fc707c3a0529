import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

/** A program that takes the files of segments and points, and prints a measurement. */
export interface NativePeer {
  readonly title: string;
  readonly command: readonly string[];
}

/** A path within the benchmark's folder. */
export const benchPath = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function output(program: string, args: string[], input?: string): string | undefined {
  const { status, stdout } = spawnSync(program, args, { input, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** GEOS through Shapely 2, in the Python that GEOS_PYTHON names or else in `python3`. */
export function findGeos(): NativePeer | undefined {
  const setting = process.env.GEOS_PYTHON;
  const python = setting ?? "python3";
  const version = output(python, ["-c", "import shapely; print(shapely.geos_version_string)"]);
  if (!version && setting) throw new Error(`GEOS_PYTHON is ${setting}, which cannot import Shapely 2`);
  if (!version) return undefined;
  return { title: `GEOS ${version}`, command: [python, benchPath("native/geos_faces.py")] };
}

/** CGAL, if the C++ compiler finds its headers. The program is compiled once and cached. */
export function findCgal(): NativePeer | undefined {
  const compiler = process.env.CXX ?? "c++";
  const probe = "#include <CGAL/version.h>\nCGAL_VERSION\n";
  const version = output(compiler, ["-E", "-P", "-x", "c++", "-"], probe)?.split("\n").at(-1);
  if (!version) return undefined;
  const source = benchPath("native/cgal_faces.cpp");
  const hash = createHash("sha256").update(readFileSync(source)).update(version).digest("hex");
  const program = benchPath(`node_modules/.cache/cgal-faces-${hash.slice(0, 12)}`);
  if (!existsSync(program)) {
    console.error("Compiling the CGAL program, once. It takes about a minute.");
    mkdirSync(dirname(program), { recursive: true });
    const flags = ["-O2", "-DNDEBUG", "-std=c++17", source, "-o", `${program}.part`, "-lgmp", "-lmpfr"];
    if (spawnSync(compiler, flags, { stdio: "inherit" }).status !== 0) return undefined;
    renameSync(`${program}.part`, program);
  }
  return { title: `CGAL ${version}`, command: [program] };
}
