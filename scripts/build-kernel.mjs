// Compiles a package's src/kernel/entry.ts to WebAssembly, and writes the bytes as src/kernel/binary.js.
// Run it in the package's folder, or with --all for every package that has a kernel.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { root } from "./processes.mjs";
import { packages } from "./workspace.mjs";

/** A kernel's view of a `host.ts`: its functions are imported from JavaScript. */
function declarationsOf(source) {
  const signatures = source.matchAll(/^export (function \w+\([^)]*\): \w+) \{$/gm);
  const lines = Array.from(signatures, ([, text]) => `export declare ${text.replace(/,\s*\)/, ")")};`);
  return ["type int = i32;", "type Sign = i32;", ...lines].join("\n");
}

/** AssemblyScript knows no #names, no type-only imports and no workspace, so these are respelt. Lines keep their numbers. */
function respelt(source, path) {
  return source
    .replace(/(?<=[ .])#(?=[a-z])/g, "_")
    .replace(/^(import|export) (?:type )?(\{[^}]*\}|\*) from "([^"]+)";/gm, (_, verb, names, from) => {
      const sibling = from.match(/^@manyfaces\/([\w-]+)\/internal$/)?.[1];
      const target = sibling
        ? join(root, "packages", sibling, "src/kernel/index.ts")
        : join(dirname(path), from);
      const specifier = `./${relative(dirname(path), target).replaceAll("\\", "/").replace(/\.ts$/, "")}`;
      return `${verb} ${names.replace(/\btype /g, "")} from "${specifier}";`;
    });
}

function readFile(name, folder) {
  const path = resolve(folder, name);
  const twin = path.replace(/\.ts$/, ".as");
  if (!existsSync(path)) return null;
  const source = readFileSync(existsSync(twin) ? twin : path, "utf8");
  return path.endsWith("host.ts") ? declarationsOf(source) : respelt(source, path);
}

/** For profiles. */
const KEEPS_NAMES = Boolean(process.env.MANYFACES_KERNEL_NAMES);

/**
 * An engine starts each function in a slow form, and takes up the quick one only at its next call. So small functions
 * are inlined, but not those with one caller, as the compiler's own settings would: long loops would stay slow.
 */
function optimized(binary) {
  const { SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt, MutableGlobals } =
    binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt | MutableGlobals);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setLowMemoryUnused(true);
  binaryen.setDebugInfo(KEEPS_NAMES);
  binaryen.setAlwaysInlineMaxSize(36);
  binaryen.setFlexibleInlineMaxSize(48);
  binaryen.setOneCallerInlineMaxSize(48);
  module.optimize();
  return module.emitBinary();
}

/** @param checksBounds - Traps at an index beyond an array's end, for tests. */
export async function compileKernel(folder, checksBounds = false) {
  let binary;
  const entry = relative(root, join(folder, "src/kernel/entry.ts")).replaceAll("\\", "/");
  const flags = [
    ...[
      "--baseDir",
      root,
      "--outFile",
      "kernel.wasm",
      "--runtime",
      "stub",
      "--use",
      "abort=",
      "--memoryBase",
      "1024",
    ],
    ...["--enable", "simd", ...(checksBounds ? [] : ["--noAssert"])],
    ...(KEEPS_NAMES ? ["--debug"] : []),
  ];
  const writeFile = (name, contents) => {
    if (name.endsWith(".wasm")) binary = contents;
  };
  const { error, stderr } = await asc.main([entry, ...flags], { readFile, writeFile });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return checksBounds ? binary : optimized(binary);
}

/** As `decode` in kernel-runner.ts reads it. Whole characters per byte compress far better than base 64 does. */
const spelt = (byte) => ["", "}", "~"][Math.floor(byte / 90)] + String.fromCharCode(35 + (byte % 90));

export const kernelFolders = packages
  .map(({ folder }) => folder)
  .filter((folder) => existsSync(join(folder, "src/kernel/entry.ts")));

if (process.argv[1] === import.meta.filename) {
  for (const folder of process.argv.includes("--all") ? kernelFolders : [process.cwd()]) {
    const text = JSON.stringify(Array.from(await compileKernel(folder), spelt).join(""));
    writeFileSync(join(folder, "src/kernel/binary.js"), `export const binary = ${text};\n`);
  }
}
