// Starts driver.py under spark-submit. Arguments other than those below go to the `manyfaces` command.
import { spawn } from "node:child_process";
import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const USAGE = `Usage: npm run spark -- all|at LINEWORK... -o FILE [flags of the command] [options]

  -o FOLDER.parquet/           partitioned GeoParquet, one file for each tile
  --master URL                 where Spark runs (default: local[*])
  --conf KEY=VALUE             a setting for spark-submit; repeatable
  --scratch FOLDER             for files that the driver and the executors share; needed on a cluster
  --executor-command COMMAND   how executors start manyfaces (default: as the driver does)`;

const NO_SPARK = `spark-submit is not on the PATH. It needs Java 17, and comes with either of these:
  pip install pyspark
  micromamba create -p DIR -c conda-forge pyspark openjdk=17    (then put DIR/bin on the PATH)`;

function fail(message, code) {
  console.error(message);
  process.exit(code);
}

const own = { "--master": [], "--conf": [], "--scratch": [], "--executor-command": [] };
const rest = [];
for (const args = process.argv.slice(2); args.length > 0; ) {
  const argument = args.shift();
  const [, name, attached] = /^([^=]*)(?:=(.*))?$/s.exec(argument);
  if (!Object.hasOwn(own, name)) rest.push(argument);
  else own[name].push(attached ?? args.shift() ?? fail(`${name} needs a value\n\n${USAGE}`, 2));
}
if (rest.includes("--help") || rest.includes("-h")) fail(USAGE, 0);
if (rest[0] !== "all" && rest[0] !== "at") fail(USAGE, 2);

const master = own["--master"].at(-1) ?? "local[*]";
const isLocal = master.startsWith("local");
const scratch = own["--scratch"].at(-1) ?? (isLocal ? tmpdir() : undefined);
if (scratch === undefined)
  fail("On a cluster, --scratch must name a folder that every executor has mounted.", 2);
mkdirSync(scratch, { recursive: true });

const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
const submit = folders.map((folder) => join(folder, "spark-submit")).find(existsSync) ?? fail(NO_SPARK, 1);
// PySpark from pip or conda is found only by the Python that it was installed for.
const python = [submit, realpathSync(submit)].map((path) => join(dirname(path), "python3")).find(existsSync);
const defaults = {
  ...(python && { [isLocal ? "PYSPARK_PYTHON" : "PYSPARK_DRIVER_PYTHON"]: python }),
  ...(isLocal && { SPARK_LOCAL_IP: "127.0.0.1" }),
};

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const command = fileURLToPath(new URL("dist/bin.js", import.meta.resolve("@manyfaces/cli/package.json")));
const settings = [`spark.driver.extraJavaOptions=-Dlog4j2.configurationFile=${here("log4j2.properties")}`];
const child = spawn(
  submit,
  [
    ...["--master", master],
    ...[...settings, ...own["--conf"]].flatMap((setting) => ["--conf", setting]),
    here("driver.py"),
    `--program=${JSON.stringify([process.execPath, command])}`,
    `--scratch=${scratch}`,
    ...own["--executor-command"].map((text) => `--executor-command=${text}`),
    `--arguments=${JSON.stringify(rest)}`,
  ],
  { stdio: "inherit", env: { ...defaults, ...process.env } },
);
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
child.on("error", (error) => fail(`cannot run ${submit}: ${error.message}`, 1));
child.on("exit", (code) => process.exit(code ?? 1));
