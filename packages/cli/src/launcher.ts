// Runs the bundled command's chunks with V8's bytecode kept from an earlier run, since compiling them takes longer
// than finding a town's faces. Node 20 has no such cache of its own.
// An `import` of a built-in module would load all that the module can ever need, so they are fetched by a call.
const fs = process.getBuiltinModule("node:fs");
const { dirname, isAbsolute, join } = process.getBuiltinModule("node:path");
const { Script } = process.getBuiltinModule("node:vm");

const KEPT_FOR_MS = 30 * 24 * 3600 * 1000;

/**
 * To be called before any chunk is loaded, because V8 refuses bytecode that was kept under other flags.
 * It complains of a flag that it lacks, so versions after Node 24's are left alone.
 */
export function setEngineFlags(): void {
  if (Number.parseInt(process.versions.v8, 10) > 13) return;
  // That holds for Node's own modules too, so those that every run needs are loaded first.
  for (const name of ["node:net", "node:os", "node:fs/promises"]) process.getBuiltinModule(name);
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  // Most runs last under a second, much of it spent waiting for V8's helper threads, so compilation is less ambitious.
  setFlagsFromString(
    "--max-inlined-bytecode-size-cumulative=300 --no-turbo-loop-peeling --no-parallel-scavenge",
  );
  // V8 drops optimised code when the last object of a class that it mentions is gone, as happens after every tile.
  setFlagsFromString("--retain-maps-for-n-gc=1000");
}

/** A folder of the user's own, since what is in it is run. */
function cacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME, NODE_DISABLE_COMPILE_CACHE } = process.env;
  const parent = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return parent && isAbsolute(parent) && !NODE_DISABLE_COMPILE_CACHE ? join(parent, "manyfaces") : undefined;
}

function readCache(path: string): Buffer | undefined {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return stats && stats.uid === (process.getuid?.() ?? stats.uid) ? fs.readFileSync(path) : undefined;
}

/** V8 does not check what it reads, so the file appears only when it is whole. */
function writeCache(path: string, bytecode: Buffer): void {
  const folder = dirname(path);
  const draft = `${path}.${process.pid}.${Math.random().toString(36).slice(2)}`;
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  try {
    fs.writeFileSync(draft, bytecode, { flag: "wx", mode: 0o600, flush: true });
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
  for (const name of fs.readdirSync(folder).filter((name) => name.includes(".bytecode"))) {
    if (Date.now() - fs.statSync(join(folder, name)).mtimeMs > KEPT_FOR_MS) fs.rmSync(join(folder, name));
  }
}

/** The cache only saves time, so a home folder that is full or read-only is no error. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const modules = new Map<string, { exports: unknown }>();

const uncached = new Map<string, InstanceType<typeof Script>>();

// By then the functions that a job calls have been compiled too.
process.once("exit", () => {
  for (const [path, script] of uncached) attempt(() => writeCache(path, script.createCachedData()));
});

/** `require` for the chunks beside this file, each of which has a hash of its content in its name. */
export function requireChunk(name: string): unknown {
  if (!name.startsWith("./")) return process.getBuiltinModule(name);
  const known = modules.get(name);
  if (known) return known.exports;
  const filename = join(import.meta.dirname, name);
  const folder = cacheFolder();
  const cache = folder && join(folder, `${name}-${process.version}-${process.arch}.bytecode`);
  const cachedData = cache ? attempt(() => readCache(cache)) : undefined;
  const text = fs.readFileSync(filename, "utf8");
  const body = text.startsWith("#!") ? `//${text}` : text;
  const source = `(function (exports, require, module, __filename, __dirname) {${body}\n})`;
  const script = new Script(source, { filename, cachedData });
  if (cache && (!cachedData || script.cachedDataRejected)) uncached.set(cache, script);
  const module = { exports: {} };
  modules.set(name, module);
  script.runInThisContext()(module.exports, requireChunk, module, filename, import.meta.dirname);
  return module.exports;
}
